capacity:
  Index.hasShortKeys:
    - "hasShortKeys() «{ let spare = 0; for (let id = this.lowestId, left = 256; id < this.keysUsed && left > 0; id++) { if (!this.is…» → {} #32ef"
    - for (let id = this.lowestId, left = 256; «id < this.keysUsed && left > 0»; id++) { → false
    - for (let id = this.lowestId, left = 256; id < this.keysUsed && «left > 0»; id++) { → true
    - for (let id = this.lowestId, left = 256; id < this.keysUsed && «left > 0»; id++) { → left >= 0
    - for (let id = this.lowestId, left = 256; id < this.keysUsed && «left > 0»; id++) { → left <= 0
    - "id = this.lowestId, left = 256; id < this.keysUsed && left > 0; id++) «{ if (!this.isLive(id)) continue; spare += LONG_TEXT - this.peekKey(id).length; left--; }» → {} #83e9"
    - for (let id = this.lowestId, left = 256; «id < this.keysUsed» && left > 0; id++) { → id >= this.keysUsed
    - if («!this.isLive(id)») continue; → true
    - «spare += LONG_TEXT - this.peekKey(id).length»; → spare -= LONG_TEXT - this.peekKey(id).length
    - spare += «LONG_TEXT - this.peekKey(id).length»; → LONG_TEXT + this.peekKey(id).length
    - «left--»; → left++
    - return «spare > 0»; → true
    - return «spare > 0»; → false
    - return «spare > 0»; → spare >= 0
    - return «spare > 0»; → spare <= 0
  Index.place:
    - if («((slot ^ hash) & ~mask) === 0 && !this.isLive((slot & mask) - 1)») break; → false
    - if («((slot ^ hash) & ~mask) === 0» && !this.isLive((slot & mask) - 1)) break; → true
    - if («((slot ^ hash) & ~mask) === 0» && !this.isLive((slot & mask) - 1)) break; → ((slot ^ hash) & ~mask) !== 0
    - if (((slot ^ hash) & «~mask») === 0 && !this.isLive((slot & mask) - 1)) break; → mask
  Index.rebuild:
    - "const slots = «capacity > MOST_SCANNED» ? slotsFor(capacity) : NO_WORDS; → true"
    - "const slots = «capacity > MOST_SCANNED» ? slotsFor(capacity) : NO_WORDS; → false"
    - "const slots = «capacity > MOST_SCANNED» ? slotsFor(capacity) : NO_WORDS; → capacity >= MOST_SCANNED"
    - const keepsIds = «capacity > this.keyCapacity» && this.keysUsed === this.keyCount; → true
    - const keepsIds = «capacity > this.keyCapacity» && this.keysUsed === this.keyCount; → capacity >= this.keyCapacity
    - const keepsIds = «capacity > this.keyCapacity» && this.keysUsed === this.keyCount; → capacity <= this.keyCapacity
    - const keepsIds = «capacity > this.keyCapacity»; → capacity >= this.keyCapacity
    - "const slots = «capacity > MOST_SCANNED» ? slotsFor(capacity) : NO_WORDS; → capacity <= MOST_SCANNED"
    - "const slots = «capacity > MOST_MAPPED && this.hasShortKeys()» ? slotsFor(capacity) : NO_WORDS; → true"
    - "const slots = «capacity > MOST_MAPPED && this.hasShortKeys()» ? slotsFor(capacity) : NO_WORDS; → false"
    - "const slots = «capacity > MOST_MAPPED && this.hasShortKeys()» ? slotsFor(capacity) : NO_WORDS; → capacity > MOST_MAPPED || this.hasShortKeys()"
    - "const slots = «capacity > MOST_MAPPED» && this.hasShortKeys() ? slotsFor(capacity) : NO_… → true #0368"
    - "const slots = «capacity > MOST_MAPPED» && this.hasShortKeys() ? slotsFor(capacity) : NO_… → capacity >= MOST_MAPPED #2425"
    - "const slots = «capacity > MOST_MAPPED» && this.hasShortKeys() ? slotsFor(capacity) : NO_… → capacity <= MOST_MAPPED #d45a"
  IndexedPairStore.nextKeyCapacity:
    - "const spread = «this.keysUsed > this.keyCount» ? Math.min(this.size >> 3, MOST_ITEMS - 1) : 0; → true"
    - "const spread = «this.keysUsed > this.keyCount» ? Math.min(this.size >> 3, MOST_ITEMS - 1) : 0; → false"
    - "const spread = «this.keysUsed > this.keyCount» ? Math.min(this.size >> 3, MOST_ITEMS - 1) : 0; → this.keysUsed >= this.keyCount"
    - "const spread = «this.keysUsed > this.keyCount» ? Math.min(this.size >> 3, MOST_ITEMS - 1) : 0; → this.keysUsed <= this.keyCount"
    - "const spread = this.keysUsed > this.keyCount ? «Math.min(this.size >> 3, MOST_ITEMS - 1)» : 0; → Math.max(this.size >> 3, MOST_ITEMS - 1)"
  IndexedPairStore.trim:
    - "trim() «{ super.trim(); this.byTenantPart.trim(); this.byHolderPart.trim(); this.holderPartRepeats.trim(); this.byBoth…» → {} #85e1"
    - «super.trim()»; → super
    - «this.byTenantPart.trim()»; → this.byTenantPart
    - «this.byHolderPart.trim()»; → this.byHolderPart
    - «this.holderPartRepeats.trim()»; → this.holderPartRepeats
    - «this.byBothPart.trim()»; → this.byBothPart
    - «this.bothPartRepeats.trim()»; → this.bothPartRepeats
    - trim() «{ super.trim(); this.byTenantPart.trim(); this.byHolderPart.trim(); this.byBothPart.trim(); }» → {}
  KeyOrder.trim:
    - trim() «{ super.trim(); this.tree = new KeyTree(this.compareKeys).fillFrom(this.tree); }» → {}
    - «super.trim()»; → super
    - trim() «{ super.trim(); this.tree = new KeyTree().fillFrom(this.tree); }» → {}
  LongValueRun.append:
    - if («this.keyCapacity === 0») this.rebuild(2 * MOST_SHORT); → false
  LongValueRun.copy:
    - «copy.trim()»; → copy
  LongValueRun.insert:
    - if («this.head === 0») this.grow(0.5); → true
    - if («this.head + this.size === this.capacity») this.grow(0); → true
  Rows.addKey:
    - if («this.keysUsed === this.keyCapacity») this.rebuild(this.nextKeyCapacity()); → true
    - if («this.keyCount === this.keyCapacity») this.rebuild(capacityAfter(this.keyCount)); → true
  Rows.trim:
    - trim() «{ this.rebuild(this.keyCount); }» → {}
  Subject.toGroupedColumns:
    - const keys = «new Array(store.keyCount)»; → new Array()
    - const values = «new Array(store.size)»; → new Array()
    - "const values = { data: «new Array(store.size)», at: new Array(store.size), big: new Array(store.… → new Array() #d990"
    - "const values = { data: new Array(store.size), at: «new Array(store.size)», big: new Array(store.size), tags: new Array(stor… → new Array() #ed1f"
    - "lues = { data: new Array(store.size), at: new Array(store.size), big: «new Array(store.size)», tags: new Array(store.size) }; → new Array() #4298"
    - "e.size), at: new Array(store.size), big: new Array(store.size), tags: «new Array(store.size)» }; → new Array() #8b80"
    - "const keys = { tenant: «new Array(store.keyCount)», id: new Int32Array(store.keyCount) }; → new Array()"
    - const keys = [new BigInt64Array(store.keyCount), «new Array(store.keyCount)»]; → new Array()
    - "const values = { weight: new Float64Array(store.size), level: «new Array(store.size)» }; → new Array()"
  Subject.trimToSize:
    - trimToSize() «{ this.store.trim(); }» → {}
    - «this.store.trim()»; → this.store
  Tree.free:
    - free(node) «{ this.parents[node] = this.freeNode; this.freeNode = node; }» → {}
  Tree.newNode:
    - if («node < 0») node = this.nodesUsed++; → true
    - if («node < 0») node = this.nodesUsed++; → node <= 0
  Tree.reserve:
    - if («needed <= this.sizes.length») return; → needed < this.sizes.length
    - const nodes = «Math.min(needed + (this.nodesUsed >> 1), MOST_NODES)»; → Math.max(needed + (this.nodesUsed >> 1), MOST_NODES)
  blanks:
    - const items = «[NOTHING]»; → []
  capacityAfter:
    - "if («wanted <= 8») return wanted <= 4 ? 4 : 8; → false"
    - "if («wanted <= 8») return wanted <= 4 ? 4 : 8; → wanted < 8"
    - "if (wanted <= 8) return «wanted <= 4» ? 4 : 8; → false"
    - "if (wanted <= 8) return «wanted <= 4» ? 4 : 8; → wanted < 4"
    - "if (wanted <= 8) return «wanted <= 4» ? 4 : 8; → wanted > 4"
    - "if («wanted <= 256») return wanted <= 64 ? 64 : 256; → false"
    - "if («wanted <= 256») return wanted <= 64 ? 64 : 256; → wanted < 256"
    - "if (wanted <= 256) return «wanted <= 64» ? 64 : 256; → false"
    - "if (wanted <= 256) return «wanted <= 64» ? 64 : 256; → wanted < 64"
    - "const step = powerOfTwoFrom(wanted) / («wanted <= 262144» ? 1 : 4); → true"
    - "const step = powerOfTwoFrom(wanted) / («wanted <= 262144» ? 1 : 4); → false"
    - "const step = powerOfTwoFrom(wanted) / («wanted <= 262144» ? 1 : 4); → wanted < 262144"
    - "const step = powerOfTwoFrom(wanted) / («wanted <= 262144» ? 1 : 4); → wanted > 262144"
    - "const step = «powerOfTwoFrom(wanted) / (wanted <= 262144 ? 1 : 4)»; → powerOfTwoFrom(wanted) * (wanted <= 262144 ? 1 : 4)"
  linked PairStore.append:
    - "if («this.slotsLeft <= MOST_SCANNED») this.rehash(this.newSlots(MOST_SCANNED + 1, this… → true #60a8"
    - "if («this.slotsLeft <= MOST_SCANNED») this.rehash(this.newSlots(MOST_SCANNED + 1, this… → this.slotsLeft < MOST_SCANNED #12e1"
    - if (this.slotsLeft <= MOST_SCANNED) this.rehash(this.newSlots(«MOST_SCANNED + 1», this.pairsUsed)); → MOST_SCANNED - 1
  linked PairStore.insertAt:
    - if («this.pairsUsed === this.pairCapacity») { → true
  linked PairStore.newSlots:
    - if («this.countAt(id) > MOST_SCANNED») needed += this.countAt(id); → true
    - if («this.countAt(id) > MOST_SCANNED») needed += this.countAt(id); → this.countAt(id) >= MOST_SCANNED
    - if («needed === 0») return NO_WORDS; → false
    - return slotsFor(«needed + (needed >> 2)» + (positions >> 4)); → needed - (needed >> 2)
  linked PairStore.nextKeyCapacity:
    - "const spread = «this.keysUsed > this.keyCount» ? Math.min(this.size >> 3, MOST_ITEMS - 1) : 0; → true"
    - "const spread = «this.keysUsed > this.keyCount» ? Math.min(this.size >> 3, MOST_ITEMS - 1) : 0; → false"
    - "const spread = «this.keysUsed > this.keyCount» ? Math.min(this.size >> 3, MOST_ITEMS - 1) : 0; → this.keysUsed >= this.keyCount"
    - "const spread = «this.keysUsed > this.keyCount» ? Math.min(this.size >> 3, MOST_ITEMS - 1) : 0; → this.keysUsed <= this.keyCount"
    - "const spread = this.keysUsed > this.keyCount ? «Math.min(this.size >> 3, MOST_ITEMS - 1)» : 0; → Math.max(this.size >> 3, MOST_ITEMS - 1)"
  linked PairStore.placePair:
    - const isTwin = «((slot ^ hash) & ~positionMask) === 0»; → false
    - if («isTwin && (slot === own || !this.isPair((slot & positionMask) - 1))») break; → false
    - if (isTwin && («slot === own || !this.isPair((slot & positionMask) - 1)»)) break; → slot === own && !this.isPair((slot & positionMask) - 1)
    - "if (isTwin && («slot === own» || !this.isPair((slot & positionMask) - 1))) brea… → false #364e"
    - if («pairSlots[at] === 0») this.slotsLeft--; → true
    - const isTwin = «((slot ^ hash) & ~positionMask) === 0»; → true
    - const isTwin = «((slot ^ hash) & ~positionMask) === 0»; → ((slot ^ hash) & ~positionMask) !== 0
    - const isTwin = ((slot ^ hash) & «~positionMask») === 0; → positionMask
  linked PairStore.rehash:
    - if (id >= 0 && «this.countAt(id) > MOST_SCANNED») this.placeStored(position); → true
    - if (id >= 0 && «this.countAt(id) > MOST_SCANNED») this.placeStored(position); → this.countAt(id) >= MOST_SCANNED
  linked PairStore.reserve:
    - "reserve(keys, valuesPerKey) «{ if (keys * valuesPerKey > MOST_ITEMS) throw limitError(); this.rebuild(keys); this.compact(keys * valuesPerK…» → {} #baf0"
  linked PairStore.trim:
    - trim() «{ this.version++; super.trim(); this.compact(this.size); }» → {}
    - «super.trim()»; → super
  linked PairStore.valuesAt:
    - const values = «new Array(this.countAt(id))»; → new Array()
  packed PairStore.add:
    - if («position === this.owners.length») this.reserve(capacityAfter(position)); → true
  packed PairStore.dropDuplicates:
    - for (let id = 0; id < this.keyCount; id++) if («this.countAt(id) > MOST_SHORT») hashed += this.countAt(id); → true
    - for (let id = 0; id < this.keyCount; id++) if («this.countAt(id) > MOST_SHORT») hashed += this.countAt(id); → this.countAt(id) >= MOST_SHORT
    - if («hashed > 0») this.pairSlots = slotsFor(hashed); → true
    - if («hashed > 0») this.pairSlots = slotsFor(hashed); → hashed >= 0
    - if («kept === this.size») return; → false
    - this.values = «this.values.slice(0, kept)»; → this.values
  packed PairStore.keepDistinct:
    - if («end - start > MOST_SHORT») { → end - start >= MOST_SHORT
  packed PairStore.valuesAt:
    - const values = «new Array(this.countAt(id))»; → new Array()
  powerOfTwoFrom:
    - "return count <= 1 ? 1 : 1 << 32 - Math.clz32(«count - 1»); → count + 1"
  runs PairStore.allocate:
    - if («this.poolUsed + cells > this.poolCapacity») this.growPool(cells); → true
    - if («this.poolUsed + cells > this.poolCapacity») this.growPool(cells); → this.poolUsed + cells >= this.poolCapacity
  runs PairStore.dropKey:
    - else «this.poolGarbage += pooledCells(run)»; → this.poolGarbage -= pooledCells(run)
    - else «this.poolGarbage += capacityIn(run)»; → this.poolGarbage -= capacityIn(run)
  runs PairStore.growPool:
    - "const room = «Math.max(needed >> 1, this.keysUsed >> 2, needed < 512 ? 3 * needed : 0)»; → Math.min(needed >> 1, this.keysUsed >> 2, needed < 512 ? 3 * needed : 0)"
    - "const room = Math.max(needed >> 1, this.keysUsed >> 2, «needed < 512» ? 3 * needed : 0); → true"
    - "const room = Math.max(needed >> 1, this.keysUsed >> 2, «needed < 512» ? 3 * needed : 0); → false"
    - "const room = Math.max(needed >> 1, this.keysUsed >> 2, «needed < 512» ? 3 * needed : 0); → needed <= 512"
    - "const room = Math.max(needed >> 1, this.keysUsed >> 2, «needed < 512» ? 3 * needed : 0); → needed >= 512"
    - const hasLittleGarbage = «this.poolGarbage <= this.poolUsed >> 3»; → true
    - const hasLittleGarbage = «this.poolGarbage <= this.poolUsed >> 3»; → false
    - const hasLittleGarbage = «this.poolGarbage <= this.poolUsed >> 3»; → this.poolGarbage < this.poolUsed >> 3
    - const hasLittleGarbage = «this.poolGarbage <= this.poolUsed >> 3»; → this.poolGarbage > this.poolUsed >> 3
    - if («hasLittleGarbage && this.poolUsed + cells <= capacity») this.extendPool(capacity); → false
    - if (hasLittleGarbage && «this.poolUsed + cells <= capacity») this.extendPool(capacity); → this.poolUsed + cells < capacity
    - const needed = «this.poolUsed - this.poolGarbage» + cells; → this.poolUsed + this.poolGarbage
  runs PairStore.lengthen:
    - «this.poolGarbage += MOST_SHORT»; → this.poolGarbage -= MOST_SHORT
    - if (this.longRuns.length === 0) this.longRuns = «[]»; → ["Stryker was here"]
  runs PairStore.makeRoom:
    - if (count === LONG || «count < capacityIn(run)») return run; → false
    - else this.moveRun(id, «Math.min(Math.max(2 * count, 4), MOST_SHORT)»); → Math.max(Math.max(2 * count, 4), MOST_SHORT)
  runs PairStore.moveRun:
    - «this.poolGarbage += pooledCells(run)»; → this.poolGarbage -= pooledCells(run)
  runs PairStore.repack:
    - const longRuns = «[]»; → ["Stryker was here"]
  runs PairStore.reserve:
    - "reserve(keys, valuesPerKey) «{ this.rebuild(keys); const cells = valuesPerKey > 1 ? Math.min(Math.max(valuesPerKey, 4), MOST_SHORT) : 0; th…» → {} #baf0"
    - "const cells = «valuesPerKey > 1» ? Math.min(Math.max(valuesPerKey, 4), MOST_SHORT)… → true #1407"
    - "const cells = «valuesPerKey > 1» ? Math.min(Math.max(valuesPerKey, 4), MOST_SHORT)… → false #66ff"
    - "const cells = «valuesPerKey > 1» ? Math.min(Math.max(valuesPerKey, 4), MOST_SHORT)… → valuesPerKey >= 1 #92c0"
    - "const cells = «valuesPerKey > 1» ? Math.min(Math.max(valuesPerKey, 4), MOST_SHORT)… → valuesPerKey <= 1 #0ec1"
    - "const cells = valuesPerKey > 1 ? «Math.min(Math.max(valuesPerKey, 4), MOST_SHORT)» : 0; → Math.max(Math.max(valuesPerKey, 4), MOST_SHORT)"
    - "const cells = valuesPerKey > 1 ? Math.min(«Math.max(valuesPerKey, 4)», MOST_SHORT) : 0; → Math.min(valuesPerKey, 4)"
    - "reserve(keys, valuesPerKey) «{ this.rebuild(keys); const cells = valuesPerKey > 1 ? Math.min(Math.max(valuesPerKey, 4), MOST_SHORT) : 1; th…» → {} #baf0"
    - "const cells = «valuesPerKey > 1» ? Math.min(Math.max(valuesPerKey, 4), MOST_SHORT)… → true #d9e7"
    - "const cells = «valuesPerKey > 1» ? Math.min(Math.max(valuesPerKey, 4), MOST_SHORT)… → false #ba70"
    - "const cells = «valuesPerKey > 1» ? Math.min(Math.max(valuesPerKey, 4), MOST_SHORT)… → valuesPerKey >= 1 #c6f5"
    - "const cells = «valuesPerKey > 1» ? Math.min(Math.max(valuesPerKey, 4), MOST_SHORT)… → valuesPerKey <= 1 #cccf"
    - "const cells = valuesPerKey > 1 ? «Math.min(Math.max(valuesPerKey, 4), MOST_SHORT)» : 1; → Math.max(Math.max(valuesPerKey, 4), MOST_SHORT)"
    - "const cells = valuesPerKey > 1 ? Math.min(«Math.max(valuesPerKey, 4)», MOST_SHORT) : 1; → Math.min(valuesPerKey, 4)"
  runs PairStore.trim:
    - for (let id = 0; «id < this.keyCount»; id++) this.trimRun(id); → false
    - this.repack(«this.poolUsed - this.poolGarbage»); → this.poolUsed + this.poolGarbage
  runs PairStore.trimRun:
    - "trimRun(id) «{ if (isLong(this.rows[id * ROW + RUN])) { const long = this.longRun(id); if (long.size > MOST_SHORT) { this.l…» → {} #519c"
    - if («isLong(this.rows[id * ROW + RUN])») { → false
    - if («long.size > MOST_SHORT») { → true
    - if («long.size > MOST_SHORT») { → long.size >= MOST_SHORT
    - "if («countIn(run) === 1») this.rows[id * ROW + START] = this.valueAt(id, 0… → false #ac69"
    - "if (isLong(this.rows[id * ROW + RUN])) «{ const long = this.longRun(id); if (long.size > MOST_SHORT) { this.longRuns[this.rows[id * ROW + START]] = lo…» → {} #7f3e"
  runs PairStore.valuesAt:
    - const values = «new Array(this.countAt(id))»; → new Array()
equivalent:
  Index.find:
    - "void 0 ? 0 : key === null ? 1 : 2) === this.rows[id * ROW + CELL] && («this.rows[id * ROW + CELL] !== 2» || sameValueZero(key === void 0 || key === null ?… → false #dcdc"
    - "d * ROW + CELL] && (this.rows[id * ROW + CELL] !== 2 || sameValueZero(«key === void 0 || key === null» ? 0 : key, this.keys[id])))) { → false #5b8c"
    - "d * ROW + CELL] && (this.rows[id * ROW + CELL] !== 2 || sameValueZero(«key === void 0 || key === null» ? 0 : key, this.keys[id])))) { → key === void 0 && key === null #a7fa"
    - "d * ROW + CELL] && (this.rows[id * ROW + CELL] !== 2 || sameValueZero(«key === void 0» || key === null ? 0 : key, this.keys[id])))) { → false #50f0"
    - " (this.rows[id * ROW + CELL] !== 2 || sameValueZero(key === void 0 || «key === null» ? 0 : key, this.keys[id])))) { → false #ad6d"
  Index.scan:
    - "void 0 ? 0 : key === null ? 1 : 2) === this.rows[id * ROW + CELL] && («this.rows[id * ROW + CELL] !== 2» || sameValueZero(key === void 0 || key === null ?… → false #dcdc"
    - "d * ROW + CELL] && (this.rows[id * ROW + CELL] !== 2 || sameValueZero(«key === void 0 || key === null» ? 0 : key, this.keys[id])))) { → false #5b8c"
    - "d * ROW + CELL] && (this.rows[id * ROW + CELL] !== 2 || sameValueZero(«key === void 0 || key === null» ? 0 : key, this.keys[id])))) { → key === void 0 && key === null #a7fa"
    - "d * ROW + CELL] && (this.rows[id * ROW + CELL] !== 2 || sameValueZero(«key === void 0» || key === null ? 0 : key, this.keys[id])))) { → false #50f0"
    - " (this.rows[id * ROW + CELL] !== 2 || sameValueZero(key === void 0 || «key === null» ? 0 : key, this.keys[id])))) { → false #ad6d"
  IndexedPairStore.countByBoth:
    - "return «id < 0» ? 0 : this.byBothPart.countAt(id); → false"
  IndexedPairStore.countByHolder:
    - "return «id < 0» ? 0 : this.byHolderPart.countAt(id); → false"
  IndexedPairStore.indexAll:
    - for (let id = 0; «id < this.keyCount»; id++) { → id <= this.keyCount
  KEY_TRAITS:
    - "check: «() => void 0», → () => undefined"
  KeyOrder.addKey:
    - const slot = this.tree.slotAfter(key, «true»); → false
  KeyOrder.compareKeys:
    - "0 : a === null ? 1 : 2) - (b === void 0 ? 0 : b === null ? 1 : 2) || («(b === void 0 ? 0 : b === null ? 1 : 2) === 2» ? compareFloats(b === void 0 || b === null ? 0 : … → true #001c"
    - " : a === null ? 1 : 2) - (b === void 0 ? 0 : b === null ? 1 : 2) || ((«b === void 0» ? 0 : b === null ? 1 : 2) === 2 ? compareFloats(b… → false #a406"
    - " 2) - (b === void 0 ? 0 : b === null ? 1 : 2) || ((b === void 0 ? 0 : «b === null» ? 1 : 2) === 2 ? compareFloats(b === void 0 || b … → false #d223"
    - " 2) || ((b === void 0 ? 0 : b === null ? 1 : 2) === 2 ? compareFloats(«b === void 0 || b === null» ? 0 : b, a === void 0 || a === null ? 0 : a) : 0)… → false #f85b"
    - " 2) || ((b === void 0 ? 0 : b === null ? 1 : 2) === 2 ? compareFloats(«b === void 0 || b === null» ? 0 : b, a === void 0 || a === null ? 0 : a) : 0)… → b === void 0 && b === null #0c1e"
    - " 2) || ((b === void 0 ? 0 : b === null ? 1 : 2) === 2 ? compareFloats(«b === void 0» || b === null ? 0 : b, a === void 0 || a === null… → false #b173"
    - "oid 0 ? 0 : b === null ? 1 : 2) === 2 ? compareFloats(b === void 0 || «b === null» ? 0 : b, a === void 0 || a === null ? 0 : a) : 0)… → false #e1c9"
    - "ll ? 1 : 2) === 2 ? compareFloats(b === void 0 || b === null ? 0 : b, «a === void 0 || a === null» ? 0 : a) : 0); → false #4b28"
    - "ll ? 1 : 2) === 2 ? compareFloats(b === void 0 || b === null ? 0 : b, «a === void 0 || a === null» ? 0 : a) : 0); → a === void 0 && a === null #6b6f"
    - "ll ? 1 : 2) === 2 ? compareFloats(b === void 0 || b === null ? 0 : b, «a === void 0» || a === null ? 0 : a) : 0); → false #fef8"
    - "2 ? compareFloats(b === void 0 || b === null ? 0 : b, a === void 0 || «a === null» ? 0 : a) : 0); → false #3ccf"
  KeyOrder.sortKeys:
    - rows[rank * ROW + END] = this.rows[«id * ROW» + END]; → id / ROW
    - rows[«rank * ROW + END»] = this.rows[id * ROW + END]; → rank * ROW - END
    - rows[rank * ROW + END] = this.rows[«id * ROW + END»]; → id * ROW - END
  LongValueRun.append:
    - this.rows[«id * ROW + LIVE»] = 1; → id * ROW - LIVE
  LongValueRun.fillFrom:
    - for (let position = 0; «position < source.size»; position++) { → position <= source.size
  Repeats.countOf:
    - "return id < 0 ? 0 : this.rows[«id * ROW + COUNT»]; → id * ROW - COUNT"
  Repeats.decrement:
    - if (id >= 0 && --this.rows[«id * ROW + COUNT»] === 0) this.dropKey(id); → id * ROW - COUNT
    - "if («id >= 0» && --this.rows[id * ROW + COUNT] === 0) this.drop… → true #b66d"
  Repeats.increment:
    - "this.rows[«id * ROW + COUNT»] = found < 0 ? 1 : this.rows[id * ROW + COUNT] + … → id * ROW - COUNT #416f"
    - "this.rows[id * ROW + COUNT] = found < 0 ? 1 : this.rows[«id * ROW + COUNT»] + 1; → id * ROW - COUNT"
  Rows.addKey:
    - "this.keys[id] = «key === void 0 || key === null» ? 0 : key + 0; → false"
    - "this.keys[id] = «key === void 0 || key === null» ? 0 : key + 0; → key === void 0 && key === null"
    - "this.keys[id] = «key === void 0» || key === null ? 0 : key + 0; → false"
    - "this.keys[id] = key === void 0 || «key === null» ? 0 : key + 0; → false"
  Rows.copyFrom:
    - this.key0 = «source.key0.slice()»; → source.key0
  Rows.dropKey:
    - this.rows[«id * ROW + RUN»] = 0; → id * ROW - RUN
    - this.rows[«id * ROW + LIVE»] = 0; → id * ROW - LIVE
    - this.rows[«id * ROW + COUNT»] = 0; → id * ROW - COUNT
  Rows.idsAfterRebuild:
    - for (let id = this.lowestId, to = 0; «id < this.keysUsed»; id++) if (this.isLive(id)) ids[id] = to++; → id <= this.keysUsed
  Rows.isLive:
    - return this.rows[«id * ROW + RUN»] !== 0; → id * ROW - RUN
    - return this.rows[«id * ROW + LIVE»] !== 0; → id * ROW - LIVE
    - return this.rows[«id * ROW + COUNT»] !== 0; → id * ROW - COUNT
  Rows.rebuild:
    - for (let id = this.lowestId, to = 0; «id < this.keysUsed»; id++) { → id <= this.keysUsed
    - rows[id * ROW + END] = this.rows[«id * ROW» + END]; → id / ROW
    - rows[«to * ROW + RUN»] = this.rows[id * ROW + RUN]; → to * ROW - RUN
    - rows[to * ROW + RUN] = this.rows[«id * ROW + RUN»]; → id * ROW - RUN
    - rows[«to * ROW + LIVE»] = this.rows[id * ROW + LIVE]; → to * ROW - LIVE
    - rows[to * ROW + LIVE] = this.rows[«id * ROW + LIVE»]; → id * ROW - LIVE
    - rows[«to * ROW + COUNT»] = this.rows[id * ROW + COUNT]; → to * ROW - COUNT
    - rows[to * ROW + COUNT] = this.rows[«id * ROW + COUNT»]; → id * ROW - COUNT
    - rows[«id * ROW + END»] = this.rows[id * ROW + END]; → id * ROW - END
    - rows[id * ROW + END] = this.rows[«id * ROW + END»]; → id * ROW - END
  SHAPE:
    - 'ordering: «"insertion"», → ""'
    - 'collection: «"set"», → ""'
    - 'ordering: «"none"», → ""'
    - 'collection: «"linked-set"», → ""'
    - 'collection: «"sorted-set"», → ""'
    - 'ordering: «"sorted"», → ""'
  Tree.at:
    - "big: this.itemBig[slot], ...this.itemTagsState[slot] !== 0 && { tags: «this.itemTagsState[slot] === 0» ? void 0 : [...this.itemTags[slot]] } }; → false #1984"
  Tree.close:
    - for (let to = slot; «to < last»; to++) this.move(to + 1, to); → to <= last
  Tree.insert:
    - if (this.root < 0) this.root = this.newNode(«-1»); → +1
    - "this.items[slot] = «item === void 0 || item === null» ? 0 : item + 0; → false"
    - "this.items[slot] = «item === void 0 || item === null» ? 0 : item + 0; → item === void 0 && item === null"
    - "this.items[slot] = «item === void 0» || item === null ? 0 : item + 0; → false"
    - "this.items[slot] = item === void 0 || «item === null» ? 0 : item + 0; → false"
  Tree.isAt:
    - "tate[slot] || (this.itemTagsState[slot] === 1 ? compareValueTagsArray(«item.tags === void 0» ? NOTHING : item.tags, this.itemTags[slot]) : 0))… → false #bc3d"
  Tree.peek:
    - "big: this.itemBig[slot], ...this.itemTagsState[slot] !== 0 && { tags: «this.itemTagsState[slot] === 0» ? void 0 : this.itemTags[slot] } }; → false #2e43"
  Tree.slotAfter:
    - "[middle] || (this.itemTagsState[middle] === 1 ? compareValueTagsArray(«item.tags === void 0» ? NOTHING : item.tags, this.itemTags[middle]) : 0… → false #53df"
    - " === void 0 ? 0 : item === null ? 1 : 2) - this.itemState[middle] || («this.itemState[middle] === 2» ? compareFloats(this.items[middle], item === void… → true #a9f9"
    - " || (this.itemState[middle] === 2 ? compareFloats(this.items[middle], «item === void 0 || item === null» ? 0 : item) : 0); → false #f683"
    - " || (this.itemState[middle] === 2 ? compareFloats(this.items[middle], «item === void 0 || item === null» ? 0 : item) : 0); → item === void 0 && item === null #976c"
    - " || (this.itemState[middle] === 2 ? compareFloats(this.items[middle], «item === void 0» || item === null ? 0 : item) : 0); → false #2012"
    - "[middle] === 2 ? compareFloats(this.items[middle], item === void 0 || «item === null» ? 0 : item) : 0); → false #506d"
  Tree.split:
    - this.root = this.parents[node] = this.newNode(«-1»); → +1
  VALUE_TRAITS:
    - "check: «() => void 0», → () => undefined"
  compareOrdered:
    - "return a === b ? 0 : «a < b» ? -1 : 1; → a <= b"
  copyItems:
    - for (let index = 0; «index < from.length»; index++) to[index] = from[index]; → index <= from.length
  copyValue:
    - "ue.at.getTime()), big: value.big, ...value.tags !== void 0 && { tags: «value.tags === void 0» ? void 0 : [...value.tags] } }; → false #0831"
  hashItem:
    - "hash = mixFloat(hash, key === void 0 || «key === null» ? 0 : key); → false"
  isBothPart:
    - return isTuple(item, 2) && (typeof item[0] === "number" && «(item[0] | 0) === item[0]») && (item[1] !== null && item[1] !== void 0); → true
    - 'return isTuple(item, 2) && (typeof item[0] === "number" && «(item[0] | 0) === item[0]») && (typeof item[1] === "number" && (item[1] | 0)… → true #c29b'
    - 'ber" && (item[0] | 0) === item[0]) && (typeof item[1] === "number" && «(item[1] | 0) === item[1]»); → true #febc'
  isHolderPart:
    - return typeof item === "number" && «(item | 0) === item»; → true
  isXPart:
    - return typeof item === "number" && «(item | 0) === item»; → true
  iteratorBase:
    - 'ototypeOf(Base.prototype, Object.getPrototypeOf(Object.getPrototypeOf(«[]».keys()))); → ["Stryker was here"] #6ed7'
  keepSpecimens:
    - specimens = «[]»; → ["Stryker was here"]
  keepValue:
    - "return standIn(originalOf(value), { org: value.org, id: «value.id + 0» }); → value.id - 0"
  keepValueTagsArray:
    - return Array.from(items, (item) => «item + 0»); → item - 0
  keyOrdinal:
    - "«default: return -1;» → default:"
  linked PairStore.addFirst:
    - this.rows[«id * ROW + COUNT»] = 0; → id * ROW - COUNT
  linked PairStore.append:
    - this.valueId[position] = «value.id + 0»; → value.id - 0
  linked PairStore.compact:
    - for (let from = this.lowestPair, to = 0; «from < this.pairsUsed»; from++) { → from <= this.pairsUsed
    - pairs[«to * ROW + OWNER»] = this.pairs[from * ROW + OWNER]; → to * ROW - OWNER
    - pairs[to * ROW + OWNER] = this.pairs[«from * ROW + OWNER»]; → from * ROW - OWNER
  linked PairStore.countAt:
    - return this.rows[«id * ROW + COUNT»]; → id * ROW - COUNT
  linked PairStore.deleteChosen:
    - for (const doomed of «positions.reverse()») this.deleteAt(id, doomed); → positions
  linked PairStore.idOfPair:
    - return this.pairs[«position * ROW + OWNER»]; → position * ROW - OWNER
  linked PairStore.insertAt:
    - this.pairs[«to * ROW + OWNER»] = this.pairs[(to - 1) * ROW + OWNER]; → to * ROW - OWNER
    - this.pairs[to * ROW + OWNER] = this.pairs[«(to - 1) * ROW + OWNER»]; → (to - 1) * ROW - OWNER
  linked PairStore.keyHeadedAfter:
    - while («position >= 0» && this.pairs[position * ROW + PREVIOUS] >= 0); → true
    - while («position >= 0» && this.pairs[position * ROW + PREVIOUS] >= 0); → position > 0
  linked PairStore.link:
    - this.pairs[«position * ROW + OWNER»] = id; → position * ROW - OWNER
  linked PairStore.newSlots:
    - for (let id = this.lowestId; «id < this.keysUsed»; id++) { → id <= this.keysUsed
  linked PairStore.positionAt:
    - "const link = «fromTail < index» ? PREVIOUS : NEXT; → fromTail <= index"
  linked PairStore.rebuild:
    - for (let position = this.lowestPair; «position < this.pairsUsed»; position++) { → position <= this.pairsUsed
    - this.pairs[«position * ROW + OWNER»] = newIds[this.idOfPair(position)]; → position * ROW - OWNER
  linked PairStore.recordChange:
    - this.rows[«id * ROW + COUNT»] += gained; → id * ROW - COUNT
  linked PairStore.rehash:
    - "if («id >= 0» && this.countAt(id) > MOST_SCANNED) this.placeSto… → true #d534"
  linked PairStore.skipPairHoles:
    - "while («end < this.pairsUsed» && !this.isPair(end)) end = hop(this.pairSkips, e… → end <= this.pairsUsed #cc33"
  linked PairStore.vacate:
    - "while («this.lowestPair < this.pairsUsed» && !this.isPair(this.lowestPair)) this.lowestPair… → this.lowestPair <= this.pairsUsed #1c24"
    - this.pairs[«position * ROW + OWNER»] = -1; → position * ROW - OWNER
  linked ValueIterator.resume:
    - "if («this.id >= 0» && store.layoutVersion !== this.layoutVersion) th… → true #7dab"
  packed PairStore.add:
    - this.values[position] = «value + 0»; → value - 0
    - "this.valueLevel[position] = «value.level === void 0» ? 0 : value.level; → false"
  packed PairStore.copyFrom:
    - this.values = «source.values.slice()»; → source.values
    - this.valueWeight = «source.valueWeight.slice()»; → source.valueWeight
    - this.valueLevelState = «source.valueLevelState.slice()»; → source.valueLevelState
    - this.valueLevel = «source.valueLevel.slice()»; → source.valueLevel
  packed PairStore.dropDuplicates:
    - "for (let id = 0; «id < this.keyCount»; id++) if (this.countAt(id) > MOST_SHORT) hashed … → id <= this.keyCount #c24a"
    - for (let id = 0, start = 0; «id < this.keyCount»; id++) { → id <= this.keyCount
    - this.rows[«id * ROW + END»] = kept; → id * ROW - END
  packed PairStore.endAt:
    - return this.rows[«id * ROW + END»]; → id * ROW - END
  packed PairStore.forEachPair:
    - for (let id = 0, position = 0; «id < this.keyCount»; id++) { → id <= this.keyCount
    - "Weight[position], ...this.valueLevelState[position] !== 0 && { level: «this.valueLevelState[position] === 0» ? void 0 : this.valueLevel[position] } }, this.ke… → false #0494"
  packed PairStore.forEachValue:
    - "Weight[position], ...this.valueLevelState[position] !== 0 && { level: «this.valueLevelState[position] === 0» ? void 0 : this.valueLevel[position] } }); → false #b6fe"
  packed PairStore.keepDistinct:
    - this.values[to] = «value + 0»; → value - 0
  packed PairStore.pack:
    - for (let id = 0, end = 0; «id < this.keyCount»; id++) { → id <= this.keyCount
    - for (let from = 0; «from < size»; from++) owners[from] = newIds[owners[from]]; → from <= size
    - this.rows[«id * ROW + END»] = end; → id * ROW - END
  packed PairStore.positionAfter:
    - low += left + 1 >> 1 & -(+(order > 0) | «+(order === 0)» & +!inclusive); → -(order === 0)
    - low += left + 1 >> 1 & -(+(order > 0) | +(order === 0) & «+!inclusive»); → -!inclusive
  packed PairStore.positionOf:
    - "return «position >= 0» && compareFloats(value, this.values[position]) ==… → true #b44d"
  packed PairStore.scanValues:
    - "alue.level === void 0 ? 0 : 1) === this.valueLevelState[position] && («this.valueLevelState[position] !== 1» || (value.level === void 0 ? 0 : value.level) ===… → false #60b3"
    - "alueLevelState[position] && (this.valueLevelState[position] !== 1 || («value.level === void 0» ? 0 : value.level) === this.valueLevel[position])… → false #3209"
  packed PairStore.stampAt:
    - stampAt() «{ return 0; }» → {}
  packed PairStore.valueAt:
    - "Weight[position], ...this.valueLevelState[position] !== 0 && { level: «this.valueLevelState[position] === 0» ? void 0 : this.valueLevel[position] } }; → false #a0be"
  plainZero:
    - "return Object.is(item, «-0») ? 0 : item; → +0"
  powerOfTwoFrom:
    - "return «count <= 1» ? 1 : 1 << 32 - Math.clz32(count - 1); → false"
    - "return «count <= 1» ? 1 : 1 << 32 - Math.clz32(count - 1); → count < 1"
    - "return count <= 1 ? 1 : 1 << «32 - Math.clz32(count - 1)»; → 32 + Math.clz32(count - 1)"
  printableBase:
    - if («depth !== null» && depth < 0) return "[Subject]"; → true
    - return `Subject(${this.size})${text.replace(«/^(\w+\(\d+\) )?/», " ")}`; → /(\w+\(\d+\) )?/
    - return `Subject(${this.size})${text.replace(«/^(\w+\(\d+\) )?/», " ")}`; → /^(\w+\(\d+\) )/
  refuseKey:
    - 'if («(key | 0) !== key») throw new RangeError(mismatch("key", "an int32",… → true #f788'
    - 'if («typeof key !== "string"») throw new TypeError(mismatch("key", "a string", … → true #1822'
    - 'if (typeof key !== «"string"») throw new TypeError(mismatch("key", "a string", … → "" #7fed'
    - "if («!(keyOrdinal(key) >= 0)») throw new TypeError(mismatch(\"key\", 'one of \"red… → true #d003"
    - "if (!(«keyOrdinal(key) >= 0»)) throw new TypeError(mismatch(\"key\", 'one of \"re… → false #e1a0"
    - "if (!(«keyOrdinal(key) >= 0»)) throw new TypeError(mismatch(\"key\", 'one of \"re… → keyOrdinal(key) > 0 #f0ec"
    - 'if («(key.y | 0) !== key.y») throw new RangeError(mismatch("key.y", "an int32… → true #e21c'
    - 'if («(key.id | 0) !== key.id») throw new RangeError(mismatch("key.id", "an int3… → true #d356'
    - 'if («typeof key[1] !== "boolean"») throw new TypeError(mismatch("key[1]", "a boolea… → true #9e71'
    - 'if (typeof key[1] !== «"boolean"») throw new TypeError(mismatch("key[1]", "a boolea… → "" #9929'
  refuseValue:
    - 'if («(value | 0) !== value») throw new RangeError(mismatch("value", "an int32… → true #305a'
    - if («value.tags !== void 0») { → true
    - 'if («typeof value !== "string"») throw new TypeError(mismatch("value", "a string"… → true #86c2'
    - 'if (typeof value !== «"string"») throw new TypeError(mismatch("value", "a string"… → "" #8c5a'
    - 'if («typeof value.id !== "number"») throw new TypeError(mismatch("value.id", "a numb… → true #e400'
    - 'if (typeof value.id !== «"number"») throw new TypeError(mismatch("value.id", "a numb… → "" #108c'
    - 'if («typeof value !== "number"») throw new TypeError(mismatch("value", "a number"… → true #99c3'
    - 'if (typeof value !== «"number"») throw new TypeError(mismatch("value", "a number"… → "" #689b'
    - 'if («value === null || value === void 0») throw new TypeError(mismatch("value", "of type M… → true #c044'
    - if («value.level !== void 0») { → true
    - 'if («(value.level & 255) !== value.level») throw new RangeError(mismatch("value.level", "a … → true #89c4'
  runs PairIterator.endId:
    - endId = «-1»; → +1
  runs PairIterator.id:
    - id = «-1»; → +1
  runs PairStore.addFirst:
    - this.rows[«id * ROW + RUN»] = stamped(resized(1, 1), ++this.version); → id * ROW - RUN
  runs PairStore.addTo:
    - let run = this.rows[«id * ROW + RUN»]; → id * ROW - RUN
    - this.rows[«id * ROW + RUN»] = stamped(run + 1, ++this.version); → id * ROW - RUN
    - if (isLong(this.rows[«id * ROW + RUN»])) return this.addToLong(id, value); → id * ROW - RUN
  runs PairStore.clearValues:
    - if (isLong(this.rows[«id * ROW + RUN»])) this.longRuns[start] = new LongRun(); → id * ROW - RUN
    - "if (isLong(this.rows[«id * ROW + RUN»])) this.longRuns[start] = new LongRun(this.compar… → id * ROW - RUN #d721"
  runs PairStore.compareValues:
    - " a.at.getTime() - b.at.getTime() || compareOrdered(a.big, b.big) || ((«a.tags === void 0» ? 0 : 1) - (b.tags === void 0 ? 0 : 1) || ((b.tag… → false #a0ad"
    - " 0 : 1) || ((b.tags === void 0 ? 0 : 1) === 1 ? compareValueTagsArray(«a.tags === void 0» ? NOTHING : a.tags, b.tags === void 0 ? NOTHING :… → false #ed2d"
    - ") === 1 ? compareValueTagsArray(a.tags === void 0 ? NOTHING : a.tags, «b.tags === void 0» ? NOTHING : b.tags) : 0)); → false #d30e"
  runs PairStore.copyValues:
    - const run = this.rows[«id * ROW + RUN»]; → id * ROW - RUN
    - "tart + index], ...this.valueTagsState[start + index] !== 0 && { tags: «this.valueTagsState[start + index] === 0» ? void 0 : [...this.valueTags[start + index]] } }… → false #389e"
  runs PairStore.countAt:
    - const count = countIn(this.rows[«id * ROW + RUN»]); → id * ROW - RUN
  runs PairStore.dropKey:
    - const run = this.rows[«id * ROW + RUN»]; → id * ROW - RUN
  runs PairStore.firstPosition:
    - "return isLong(this.rows[«id * ROW + RUN»]) ? this.longRun(id).first() : 0; → id * ROW - RUN"
  runs PairStore.forEachPair:
    - const run = this.rows[«id * ROW + RUN»]; → id * ROW - RUN
    - ", big: this.valueBig[at], ...this.valueTagsState[at] !== 0 && { tags: «this.valueTagsState[at] === 0» ? void 0 : [...this.valueTags[at]] } }, this.keyA… → false #4dce"
  runs PairStore.forEachValue:
    - const run = this.rows[«id * ROW + RUN»]; → id * ROW - RUN
    - ", big: this.valueBig[at], ...this.valueTagsState[at] !== 0 && { tags: «this.valueTagsState[at] === 0» ? void 0 : [...this.valueTags[at]] } }); → false #d26e"
  runs PairStore.insertAt:
    - for (let to = start + countIn(run); «to > start + position»; to--) { → to >= start + position
  runs PairStore.isAt:
    - const run = this.rows[«id * ROW + RUN»]; → id * ROW - RUN
    - " (this.valueTagsState[start + position] === 1 ? compareValueTagsArray(«value.tags === void 0» ? NOTHING : value.tags, this.valueTags[start + po… → false #7746"
  runs PairStore.lastPosition:
    - const count = countIn(this.rows[«id * ROW + RUN»]); → id * ROW - RUN
  runs PairStore.lengthen:
    - "this.rows[«id * ROW + RUN»] = resized(this.rows[id * ROW + RUN] | LONG, LONG… → id * ROW - RUN #22fc"
    - this.rows[id * ROW + RUN] = resized(this.rows[«id * ROW + RUN»] | LONG, LONG); → id * ROW - RUN
    - ", big: this.valueBig[at], ...this.valueTagsState[at] !== 0 && { tags: «this.valueTagsState[at] === 0» ? void 0 : this.valueTags[at] } }); → false #f53d"
  runs PairStore.makeRoom:
    - const run = this.rows[«id * ROW + RUN»]; → id * ROW - RUN
    - return this.rows[«id * ROW + RUN»]; → id * ROW - RUN
  runs PairStore.moveRun:
    - const run = this.rows[«id * ROW + RUN»]; → id * ROW - RUN
    - this.rows[«id * ROW + RUN»] = resized(run, capacity); → id * ROW - RUN
  runs PairStore.nextPosition:
    - const count = countIn(this.rows[«id * ROW + RUN»]); → id * ROW - RUN
  runs PairStore.peekValue:
    - const run = this.rows[«id * ROW + RUN»]; → id * ROW - RUN
  runs PairStore.positionAfter:
    - "|| (this.valueTagsState[start + middle] === 1 ? compareValueTagsArray(«value.tags === void 0» ? NOTHING : value.tags, this.valueTags[start + mi… → false #3330"
    - const run = this.rows[«id * ROW + RUN»]; → id * ROW - RUN
  runs PairStore.positionOf:
    - const run = this.rows[«id * ROW + RUN»]; → id * ROW - RUN
  runs PairStore.previousPosition:
    - "return isLong(this.rows[«id * ROW + RUN»]) ? this.longRun(id).previous(position) : positio… → id * ROW - RUN #b30a"
  runs PairStore.recordChange:
    - const run = this.rows[«id * ROW + RUN»]; → id * ROW - RUN
    - "this.rows[«id * ROW + RUN»] = stamped(isLong(run) ? run : run + gained, ++th… → id * ROW - RUN #b054"
  runs PairStore.removeValue:
    - const run = this.rows[«id * ROW + RUN»]; → id * ROW - RUN
  runs PairStore.repack:
    - for (let id = this.lowestId; «id < this.keysUsed»; id++) { → id <= this.keysUsed
    - for (let index = 0, count = countIn(run); «index < count»; index++) { → index <= count
    - "} else if («capacityIn(run) > 0») { → capacityIn(run) >= 0"
    - "} else if («capacityIn(run) > 0») { → true"
    - const run = this.rows[«id * ROW + RUN»]; → id * ROW - RUN
  runs PairStore.runOf:
    - return this.rows[«id * ROW + RUN»]; → id * ROW - RUN
  runs PairStore.setAt:
    - const run = this.rows[«id * ROW + RUN»]; → id * ROW - RUN
  runs PairStore.shortValue:
    - "g: this.valueBig[cell], ...this.valueTagsState[cell] !== 0 && { tags: «this.valueTagsState[cell] === 0» ? void 0 : [...this.valueTags[cell]] } }; → false #be9f"
  runs PairStore.shorten:
    - const run = this.rows[«id * ROW + RUN»]; → id * ROW - RUN
    - this.rows[«id * ROW + RUN»] = resized(run - LONG + long.size, capacity); → id * ROW - RUN
  runs PairStore.stampAt:
    - return stampOf(this.rows[«id * ROW + RUN»], this.countAt(id)); → id * ROW - RUN
  runs PairStore.trimRun:
    - if (isLong(this.rows[«id * ROW + RUN»])) { → id * ROW - RUN
    - const run = this.rows[«id * ROW + RUN»]; → id * ROW - RUN
    - this.rows[«id * ROW + RUN»] = tight; → id * ROW - RUN
  runs PairStore.valueAt:
    - const run = this.rows[«id * ROW + RUN»]; → id * ROW - RUN
  sameKey:
    - "2) && ((b === void 0 ? 0 : b === null ? 1 : 2) !== 2 || sameValueZero(«a === void 0 || a === null» ? 0 : a, b === void 0 || b === null ? 0 : b)); → false #3920"
    - "2) && ((b === void 0 ? 0 : b === null ? 1 : 2) !== 2 || sameValueZero(«a === void 0 || a === null» ? 0 : a, b === void 0 || b === null ? 0 : b)); → a === void 0 && a === null #7158"
    - "2) && ((b === void 0 ? 0 : b === null ? 1 : 2) !== 2 || sameValueZero(«a === void 0» || a === null ? 0 : a, b === void 0 || b === null… → false #27c2"
    - "id 0 ? 0 : b === null ? 1 : 2) !== 2 || sameValueZero(a === void 0 || «a === null» ? 0 : a, b === void 0 || b === null ? 0 : b)); → false #f4aa"
    - "l ? 1 : 2) !== 2 || sameValueZero(a === void 0 || a === null ? 0 : a, «b === void 0 || b === null» ? 0 : b)); → false #49a7"
    - "l ? 1 : 2) !== 2 || sameValueZero(a === void 0 || a === null ? 0 : a, «b === void 0 || b === null» ? 0 : b)); → b === void 0 && b === null #0422"
    - "l ? 1 : 2) !== 2 || sameValueZero(a === void 0 || a === null ? 0 : a, «b === void 0» || b === null ? 0 : b)); → false #1618"
    - " || sameValueZero(a === void 0 || a === null ? 0 : a, b === void 0 || «b === null» ? 0 : b)); → false #b7c3"
    - ": a === null ? 1 : 2) === (b === void 0 ? 0 : b === null ? 1 : 2) && («(b === void 0 ? 0 : b === null ? 1 : 2) !== 2» || sameValueZero(a === void 0 || a === null ? 0 :… → false #4a85"
    - " a === null ? 1 : 2) === (b === void 0 ? 0 : b === null ? 1 : 2) && ((«b === void 0» ? 0 : b === null ? 1 : 2) !== 2 || sameValueZero(… → false #fa2d"
    - ") === (b === void 0 ? 0 : b === null ? 1 : 2) && ((b === void 0 ? 0 : «b === null» ? 1 : 2) !== 2 || sameValueZero(a === void 0 || a… → false #db20"
  sameValue:
    - "&& ((a.level === void 0 ? 0 : 1) === (b.level === void 0 ? 0 : 1) && («(b.level === void 0 ? 0 : 1) !== 1» || (a.level === void 0 ? 0 : a.level) === (b.leve… → false #da2e"
    - "& ((a.level === void 0 ? 0 : 1) === (b.level === void 0 ? 0 : 1) && ((«b.level === void 0» ? 0 : 1) !== 1 || (a.level === void 0 ? 0 : a.lev… → false #0cd2"
    - ".level === void 0 ? 0 : 1) && ((b.level === void 0 ? 0 : 1) !== 1 || («a.level === void 0» ? 0 : a.level) === (b.level === void 0 ? 0 : b.le… → false #1347"
    - " === void 0 ? 0 : 1) !== 1 || (a.level === void 0 ? 0 : a.level) === («b.level === void 0» ? 0 : b.level))); → false #3322"
    - " ? 0 : 1) && ((b.tags === void 0 ? 0 : 1) !== 1 || sameValueTagsArray(«a.tags === void 0» ? NOTHING : a.tags, b.tags === void 0 ? NOTHING :… → false #f084"
    - " 1) !== 1 || sameValueTagsArray(a.tags === void 0 ? NOTHING : a.tags, «b.tags === void 0» ? NOTHING : b.tags))); → false #c2b1"
  sameValueTagsArray:
    - for (let index = 0; «index < left.length»; index++) { → index <= left.length
  shiftItems:
    - "if («step < 0») for (let from = start; from < end; from++) items… → step <= 0 #4a95"
    - if (step < 0) for (let from = start; «from < end»; from++) items[from + step] = items[from]; → from <= end
  sliceItems:
    - for (let index = 0; «index < length»; index++) slice[index] = items[index]; → index <= length
  support/utilities filterKeys:
    - const gate = guard(shape, key, all.get(key).backing.adder, «() => false»); → () => undefined
    - "adder: gate && { ...gate, insert: «() => void 0» } → () => undefined"
  support/views fixedList:
    - "stamp: «() => 0», → () => undefined"
  support/utilities forMap:
    - 'collection: «"linked-set"», → ""'
    - 'ordering: «"insertion"», → ""'
  support/views identityTraits:
    - "check: «() => void 0», → () => undefined"
  support/inverse invert:
    - 'collection: from.collection === "list" ? "list" : «"linked-set"», → ""'
    - 'ordering: «"insertion"», → ""'
  support/views BackedMultiset.viewKind:
    - return «"multiset"»; → ""
  support/multimap-views byIndex:
    - for (let index = from, pair = «-1»; index < to; index++) { → +1
  support/json lowerAscii:
    - return text.replace(«/[A-Z]+/g», (letters) => letters.toLowerCase()); → /[A-Z]/g
  support/multimap-views SortedValues.order:
    - let knownId = «-1»; → +1
    - "stamp: () => isAbsent() ? «-1» : store.stampAt(id()) → +1"
fast-path:
  Index.clear:
    - if («this.keysUsed > 0») this.slots.fill(0); → true
    - if («this.keysUsed > 0») this.slots.fill(0); → this.keysUsed >= 0
  Index.dropKey:
    - if («this.mask === 0») this.ids.delete(this.peekKey(id)); → true
  Index.find:
    - if («mask === 0») return this.scan(key); → true
    - if («((slot ^ hash) & ~mask) !== 0») continue; → false
  Index.probe:
    - if («((slot ^ hash) & ~mask) !== 0») continue; → false
  Index.rebuild:
    - const keepsIds = «capacity > this.keyCapacity && this.keysUsed === this.keyCount»; → false
    - if («keepsIds && 2 * capacity <= this.slots.length») return super.rebuild(capacity); → false
    - if (keepsIds && «2 * capacity <= this.slots.length») return super.rebuild(capacity); → 2 * capacity < this.slots.length
    - const keepsIds = «capacity > this.keyCapacity»; → false
  IndexedPairStore.countByBoth:
    - if («this.isStale») this.indexAll(); → true
  IndexedPairStore.countByHolder:
    - if («this.isStale») this.indexAll(); → true
  IndexedPairStore.countByTenant:
    - if («this.isStale») this.indexAll(); → true
  IndexedPairStore.countByX:
    - if («this.isStale») this.indexAll(); → true
  IndexedPairStore.entriesByBoth:
    - if («this.isStale») this.indexAll(); → true
  IndexedPairStore.entriesByHolder:
    - if («this.isStale») this.indexAll(); → true
  IndexedPairStore.entriesByTenant:
    - if («this.isStale») this.indexAll(); → true
  IndexedPairStore.entriesByX:
    - if («this.isStale») this.indexAll(); → true
  IndexedPairStore.isStale:
    - isStale = «false»; → true
  IndexedPairStore.rebuild:
    - const changesIds = «this.keysUsed > this.keyCount»; → true
    - const changesIds = «this.keysUsed > this.keyCount»; → this.keysUsed >= this.keyCount
    - if («changesIds») this.indexAll(); → true
  IndexedPairStore.removeByBoth:
    - if («this.isStale») this.indexAll(); → true
  IndexedPairStore.removeByHolder:
    - if («this.isStale») this.indexAll(); → true
  IndexedPairStore.removeByTenant:
    - if («this.isStale») this.indexAll(); → true
  LongValueRun.deleteAt:
    - if («position < this.size >> 1») { → true
    - if («position < this.size >> 1») { → false
    - if («position < this.size >> 1») { → position <= this.size >> 1
    - if («position < this.size >> 1») { → position >= this.size >> 1
  LongValueRun.insert:
    - if («position < this.size >> 1») { → true
    - if («position < this.size >> 1») { → false
    - if («position < this.size >> 1») { → position <= this.size >> 1
    - if («position < this.size >> 1») { → position >= this.size >> 1
  LongValueRun.shift:
    - if («from === to») return; → false
  Rows.dropKey:
    - if («id !== this.lowestId») return; → true
    - while («this.lowestId < this.keysUsed && !this.isLive(this.lowestId)»); → false
  Rows.idsAfterRebuild:
    - if («this.keysUsed === this.keyCount») return void 0; → false
  Rows.liveFrom:
    - "return «id < this.keysUsed && this.isLive(id)» ? id : this.skipHoles(id); → false"
  Rows.rebuild:
    - if («this.keysUsed === this.keyCount && capacity >= this.keyCapacity») { → false
    - if (this.keysUsed === this.keyCount && «capacity >= this.keyCapacity») { → capacity > this.keyCapacity
  Rows.skipHoles:
    - if («end - from > MOST_WALKED») { → true
    - if («end - from > MOST_WALKED») { → false
    - if («end - from > MOST_WALKED») { → end - from >= MOST_WALKED
    - if («end - from > MOST_WALKED») { → end - from <= MOST_WALKED
    - if («end - from» > MOST_WALKED) { → end + from
    - "if (end - from > MOST_WALKED) «{ if (this.skips.length === 0) this.skips = new Int32Array(this.keyCapacity); shortenHops(this.skips, from, en…» → {} #8e54"
    - if («this.skips.length === 0») this.skips = new Int32Array(this.keyCapacity); → true
    - if («this.skips.length === 0») this.skips = new Int32Array(this.keyCapacity); → false
    - if («this.skips.length === 0») this.skips = new Int32Array(this.keyCapacity); → this.skips.length !== 0
  Subject.constructor:
    - if («specimens === void 0») keepSpecimens(); → false
  Subject.containsValue:
    - if («store.size === 0») return false; → false
  Tree.deleteAt:
    - if («slot === this.endOf(node)») this.publishGreatest(node); → true
  Tree.insert:
    - if («appending») this.publishGreatest(leaf); → true
  Tree.publishGreatest:
    - if («above + 1 < this.endOf(node)») return; → false
  alignedBytes:
    - "return «source.byteOffset % 8 === 0» ? bytes : bytes.slice(); → false"
    - "return «source.byteOffset % 8» === 0 ? bytes : bytes.slice(); → source.byteOffset * 8"
  hop:
    - "return «skips.length === 0» ? hole + 1 : Math.max(hole + 1, skips[hole]); → true"
    - "return skips.length === 0 ? hole + 1 : «Math.max(hole + 1, skips[hole])»; → Math.min(hole + 1, skips[hole])"
  keepSpecimens:
    - "function keepSpecimens() «{ specimens = []; const empty = new Subject(); const values = empty.get(NOTHING); specimens = [empty, empty[Sy…» → {} #b595"
    - specimens = «[empty, empty[Symbol.iterator](), empty.distinctKeys(), values, values[Symbol.iterator]()]»; → []
    - "function keepSpecimens() «{ specimens = []; const empty = new Subject([], { compareKeys: () => 0, compareValues: () => 0 }); const value…» → {} #b595"
    - "const empty = new Subject([], { compareKeys: «() => 0», compareValues: () => 0 }); → () => undefined"
    - "const empty = new Subject([], { compareKeys: () => 0, compareValues: «() => 0» }); → () => undefined"
  linked PairStore.append:
    - if («count < MOST_SCANNED») return super.append(id, value); → false
    - if («count === MOST_SCANNED») this.placeValues(id); → true
  linked PairStore.compact:
    - const hadHoles = «this.pairsUsed > this.size»; → true
    - const hadHoles = «this.pairsUsed > this.size»; → this.pairsUsed >= this.size
    - if («hadHoles») this.relink(); → true
  linked PairStore.deleteValuesIf:
    - "this.deleteChosen(«this.keyVersion === keyVersion» ? id : this.find(key), chosen); → false"
  linked PairStore.forEachValue:
    - "if («this.version !== version») return this.finishVisit(held, stamp, visited, vi… → true #8125"
    - "if («this.version !== version») return this.finishVisit(KEY_LITERALS[held], stam… → true #1776"
  linked PairStore.nextPair:
    - "return «next < this.pairsUsed && this.isPair(next)» ? next : this.skipPairHoles(next); → false"
  linked PairStore.pairAt:
    - if («this.pairsUsed - this.lowestPair === this.size») return this.lowestPair + index; → false
    - if («this.pairsUsed - this.lowestPair» === this.size) return this.lowestPair + index; → this.pairsUsed + this.lowestPair
  linked PairStore.positionAt:
    - const fromTail = «this.countAt(id) - 1 - index»; → this.countAt(id) - 1 + index
  linked PairStore.positionOf:
    - "return «this.countAt(id) > MOST_SCANNED» ? this.probePairs(id, value) : super.positionOf(i… → false #f128"
  linked PairStore.probePairs:
    - if («((slot ^ hash) & ~this.positionMask) !== 0») continue; → false
  linked PairStore.rebuild:
    - "const slots = «this.keysUsed > this.keyCount» ? this.newSlots(0, this.pairsUsed) : void 0; → true"
    - "const slots = «this.keysUsed > this.keyCount» ? this.newSlots(0, this.pairsUsed) : void 0; → this.keysUsed >= this.keyCount"
  linked PairStore.rehash:
    - if («slots.length === 0») return; → false
  linked PairStore.skipPairHoles:
    - if («end - from > MOST_WALKED») { → true
    - if («end - from > MOST_WALKED») { → false
    - if («end - from > MOST_WALKED») { → end - from >= MOST_WALKED
    - if («end - from > MOST_WALKED») { → end - from <= MOST_WALKED
    - if («end - from» > MOST_WALKED) { → end + from
    - "if (end - from > MOST_WALKED) «{ if (this.pairSkips.length === 0) this.pairSkips = new Int32Array(this.pairCapacity); shortenHops(this.pairSk…» → {} #8e54"
    - "if («this.pairSkips.length === 0») this.pairSkips = new Int32Array(this.pairCapacit… → true #92e1"
    - "if («this.pairSkips.length === 0») this.pairSkips = new Int32Array(this.pairCapacit… → false #b1f7"
    - "if («this.pairSkips.length === 0») this.pairSkips = new Int32Array(this.pairCapacit… → this.pairSkips.length !== 0 #a21d"
  linked PairStore.vacate:
    - while («this.lowestPair < this.pairsUsed && !this.isPair(this.lowestPair)») this.lowestPair++; → false
    - "while («this.lowestPair < this.pairsUsed» && !this.isPair(this.lowestPair)) this.lowestPair… → this.lowestPair >= this.pairsUsed #cf14"
  linked ValueIterator.next:
    - if («store.version !== this.version») this.resume(); → true
  linked ValueIterator.resume:
    - if («this.id >= 0 && store.layoutVersion !== this.layoutVersion») this.seek(); → this.id >= 0 || store.layoutVersion !== this.layoutVersion
    - if (this.id >= 0 && «store.layoutVersion !== this.layoutVersion») this.seek(); → true
  packed PairStore.pack:
    - if («size === 0») return; → false
  packed PairStore.positionOf:
    - if («end - start <= MOST_SHORT») return this.scanValues(start, end, value); → true
  runs PairStore.addTo:
    - if («countIn(run) === capacityIn(run)») { → true
    - if («isLong(this.rows[id * ROW + RUN])») return this.addToLong(id, value); → false
  runs PairStore.deleteValuesIf:
    - "this.deleteChosen(«this.keyVersion === keyVersion» ? id : this.find(key), chosen); → false"
  runs PairStore.forEachInLongRun:
    - "if («this.version !== version») return this.finishVisit(key, stamp, visited, vis… → true #51da"
  runs PairStore.forEachValue:
    - if («this.version === version») continue; → false
  runs PairStore.removeValue:
    - if («last - gap > MOST_LOOPED») { → true
    - if («last - gap > MOST_LOOPED») { → false
    - if («last - gap > MOST_LOOPED») { → last - gap >= MOST_LOOPED
    - if («last - gap > MOST_LOOPED») { → last - gap <= MOST_LOOPED
    - if («last - gap» > MOST_LOOPED) { → last + gap
  runs ValueIterator.next:
    - if («this.store.version !== this.version») this.resume(); → true
  runs ValueIterator.resume:
    - const isInPlace = «now.long !== void 0 && now.long === this.long»; → false
  sameCaseless:
    - "return «a === b» || a.length === b.length && compareCaseless(a, b)… → false #96e4"
    - return a === b || «a.length === b.length» && compareCaseless(a, b) === 0; → true
  shortenHops:
    - function shortenHops(skips, from, end) «{ while (from < end) { const next = hop(skips, from); skips[from] = end; from = next; } }» → {}
    - while («from < end») { → false
    - while («from < end») { → from >= end
  support/inverse invert:
    - if («index === void 0») { → true
    - if («values.length <= LONGEST_SCAN») return new BackedSet(shape, list); → true
    - if («values.length <= LONGEST_SCAN») return new BackedSet(shape, list); → false
    - if («values.length <= LONGEST_SCAN») return new BackedSet(shape, list); → values.length < LONGEST_SCAN
    - if («values.length <= LONGEST_SCAN») return new BackedSet(shape, list); → values.length > LONGEST_SCAN
  support/multimap-views keysOf:
    - if («occurrences === 1 && target.remove(key, target.firstValue(key))») return; → false
  support/multimap-views multimapEquals:
    - if («other === multimap») return true; → false
    - return «that.size === multimap.size» && asMapOf(multimap, store).equals(that.asMap()); → true
  support/multimap-views valueListOf:
    - if («values.length === 0») return; → false
  support/multimap-views valuesBacking:
    - 'delete: (value) => «shape.ordering === "entries"» ? some( → true'
  support/sorted-views sortedRange:
    - "cursor = «order.version() === version» ? order.next(cursor) : order.after(item, false); → false"
  support/multimap-views SortedValues.order:
    - if («keyVersion !== store.keyVersion») knownId = this.id(); → true
  support/utilities transformed:
    - return «found >= 0» && from.removeIf(() => index++ === found); → true
  support/multimap-views ListedValues.overwrite:
    - if («values.length === 0») return; → false
  support/views View.equals:
    - if («other === this») return true; → false
hash:
  finish:
    - function finish(hash) «{ hash = Math.imul(hash, 739982445); return hash ^ hash >>> 16; }» → {}
  mix:
    - function mix(hash, word) «{ hash = Math.imul(hash ^ word, 2654435761 | 0); return hash ^ hash >>> 15; }» → {}
  mixCaseless:
    - "function mixCaseless(hash, text) «{ for (let index = 0; index < text.length; index++) hash = mix(hash, lowerCodeAt(text, index)); return mix(has…» → {} #ff68"
    - "for (let index = 0; «index < text.length»; index++) hash = mix(hash, lowerCodeAt(text, inde… → false #9316"
    - "for (let index = 0; «index < text.length»; index++) hash = mix(hash, lowerCodeAt(text, inde… → index <= text.length #5efd"
  mixFloat:
    - "function mixFloat(hash, float) «{ SCRATCH_FLOAT[0] = Number.isNaN(float) ? 0 : float + 0; return mixScratch(hash); }» → {}"
  mixScratch:
    - function mixScratch(hash) «{ return mix(finish(mix(hash, SCRATCH_WORDS[0])), SCRATCH_WORDS[1]); }» → {}
  mixString:
    - "function mixString(hash, text) «{ for (let index = 0; index < text.length; index++) hash = mix(hash, text.charCodeAt(index)); return mix(hash,…» → {} #9a94"
    - "for (let index = 0; «index < text.length»; index++) hash = mix(hash, text.charCodeAt(index)… → false #9302"
    - "for (let index = 0; «index < text.length»; index++) hash = mix(hash, text.charCodeAt(index)… → index <= text.length #cf29"
  packed PairStore.slotOf:
    - for (let at = hashItem(value, mix(this.pairSeed, id)) & mask; ; at = «at + 1» & mask) { → at - 1
  randomWord:
    - function randomWord() «{ return Math.random() * 2 ** 30 | 0; }» → {}
    - return «Math.random() * 2 ** 30» | 0; → Math.random() / 2 ** 30
  support/json sequenceCodec:
    - "fingerprint: «(items) => items.map((item, i) => codecAt(i).fingerprint(item)).join()», → () => undefined"
    - "fingerprint: (items) => items.map(«(item, i) => codecAt(i).fingerprint(item)»).join(), → () => undefined"
  support/json structCodec:
    - "fingerprint: «(item) => defined(item).map(([name, codec]) => codec.fingerprint(item[name])).join()», → () => undefined"
    - "fingerprint: (item) => defined(item).map(«([name, codec]) => codec.fingerprint(item[name])»).join(), → () => undefined"
  support/utilities dataTraits:
    - "fingerprint: «(item) => codecOf(item).hashCode(item)», → () => undefined"
  support/json hashBigint:
    - if («BigInt.asIntN(64, integer) !== integer») return hashString(integer.toString(32)); → true
    - if («BigInt.asIntN(64, integer) !== integer») return hashString(integer.toString(32)); → false
    - if («BigInt.asIntN(64, integer) !== integer») return hashString(integer.toString(32)); → BigInt.asIntN(64, integer) === integer
  support/json hashIdentity:
    - if (hash === void 0) identities.hashes.set(item, hash = scramble(«++identities.issued»)); → --identities.issued
  support/json dateCodec:
    - "fingerprint: «(item) => item.getTime()», → () => undefined"
  support/json numberCodec:
    - "fingerprint: «(item) => item», → () => undefined"
  support/json opaqueCodec:
    - 'fingerprint: «(item) => typeof item === "string" || typeof item === "number" ? item : typeof item === "bigint" ? String(item…», → () => undefined #9ba0'
    - 'fingerprint: (item) => «typeof item === "string" || typeof item === "number"» ? item : typeof item === "bigint" ? String(item) … → true #14a0'
    - 'fingerprint: (item) => «typeof item === "string" || typeof item === "number"» ? item : typeof item === "bigint" ? String(item) … → false #84af'
    - 'fingerprint: (item) => «typeof item === "string" || typeof item === "number"» ? item : typeof item === "bigint" ? String(item) … → typeof item === "string" && typeof item === "number" #973a'
    - 'fingerprint: (item) => «typeof item === "string"» || typeof item === "number" ? item : typeof item … → false #0bab'
    - 'fingerprint: (item) => «typeof item === "string"» || typeof item === "number" ? item : typeof item … → typeof item !== "string" #47ea'
    - 'fingerprint: (item) => typeof item === «"string"» || typeof item === "number" ? item : typeof item … → "" #9c7a'
    - 'fingerprint: (item) => typeof item === "string" || «typeof item === "number"» ? item : typeof item === "bigint" ? String(item) … → false #fb00'
    - 'fingerprint: (item) => typeof item === "string" || «typeof item === "number"» ? item : typeof item === "bigint" ? String(item) … → typeof item !== "number" #d671'
    - 'fingerprint: (item) => typeof item === "string" || typeof item === «"number"» ? item : typeof item === "bigint" ? String(item) … → "" #30eb'
    - 'tem) => typeof item === "string" || typeof item === "number" ? item : «typeof item === "bigint"» ? String(item) : hashAnything(item), → false #4c07'
    - 'tem === "string" || typeof item === "number" ? item : typeof item === «"bigint"» ? String(item) : hashAnything(item), → "" #22a8'
limit:
  IdMap.add:
    - if («this.map.size < MOST_IN_MAP») this.map.set(key, id); → true
    - if («this.map.size < MOST_IN_MAP») this.map.set(key, id); → this.map.size <= MOST_IN_MAP
    - else («this.overflow ??= new IdMap()»).add(key, id); → this.overflow &&= new IdMap()
  IdMap.delete:
    - if («!this.map.delete(key)») this.overflow?.delete(key); → this.map.delete(key)
    - if (!this.map.delete(key)) «this.overflow?.delete»(key); → this.overflow.delete
  IndexedPairStore.countByBoth:
    - if («this.isStale») this.indexAll(); → false
  IndexedPairStore.countByHolder:
    - if («this.isStale») this.indexAll(); → false
  IndexedPairStore.countByTenant:
    - if («this.isStale») this.indexAll(); → false
  IndexedPairStore.countByX:
    - if («this.isStale») this.indexAll(); → false
  IndexedPairStore.dropKey:
    - if («!this.isStale») this.byTenantPart.delete(key.tenant, id); → true
  IndexedPairStore.entriesByBoth:
    - if («this.isStale») this.indexAll(); → false
  IndexedPairStore.entriesByHolder:
    - if («this.isStale») this.indexAll(); → false
  IndexedPairStore.entriesByTenant:
    - if («this.isStale») this.indexAll(); → false
  IndexedPairStore.entriesByX:
    - if («this.isStale») this.indexAll(); → false
  IndexedPairStore.indexKey:
    - if («this.isStale») return; → false
    - this.isStale = «true»; → false
  IndexedPairStore.indexPair:
    - if («this.isStale») return; → false
    - this.isStale = «true»; → false
  IndexedPairStore.nextKeyCapacity:
    - "nst spread = this.keysUsed > this.keyCount ? Math.min(this.size >> 3, «MOST_ITEMS - 1») : 0; → MOST_ITEMS + 1 #5161"
  IndexedPairStore.removeByBoth:
    - if («this.isStale») this.indexAll(); → false
  IndexedPairStore.removeByHolder:
    - if («this.isStale») this.indexAll(); → false
  IndexedPairStore.removeByTenant:
    - if («this.isStale») this.indexAll(); → false
  IndexedPairStore.unindexPair:
    - if («this.isStale») return; → false
  SectionReader.constructor:
    - const length = words[LENGTH_AT] + «words[LENGTH_AT + 1] * 2 ** 32»; → words[LENGTH_AT + 1] / 2 ** 32
  Tree.reserve:
    - if («needed > MOST_NODES») throw limitError(); → false
    - if («needed > MOST_NODES») throw limitError(); → needed >= MOST_NODES
  capacityAfter:
    - if («count >= MOST_ITEMS») throw limitError(); → false
    - if («count >= MOST_ITEMS») throw limitError(); → count > MOST_ITEMS
  checkCount:
    - if (Number.isInteger(count) && count >= 0 && «count <= MOST_ITEMS») return; → count < MOST_ITEMS
  limitError:
    - 'function limitError() «{ return new RangeError("Subject: cannot grow, as it holds the most that its layout allows"); }» → {}'
    - 'return new RangeError(«"Subject: cannot grow, as it holds the most that its layout allows"»); → ""'
  linked PairStore.nextKeyCapacity:
    - "nst spread = this.keysUsed > this.keyCount ? Math.min(this.size >> 3, «MOST_ITEMS - 1») : 0; → MOST_ITEMS + 1 #5161"
  linked PairStore.replace:
    - "} finally «{ if (this.countAt(id) === 0) this.dropKey(id); }» → {}"
    - if («this.countAt(id) === 0») this.dropKey(id); → false
  linked PairStore.reserve:
    - if («keys * valuesPerKey > MOST_ITEMS») throw limitError(); → false
    - if («keys * valuesPerKey > MOST_ITEMS») throw limitError(); → keys * valuesPerKey >= MOST_ITEMS
    - if («keys * valuesPerKey» > MOST_ITEMS) throw limitError(); → keys / valuesPerKey
  packed PairStore.reserve:
    - if («capacity > MOST_ITEMS») throw limitError(); → false
    - if («capacity > MOST_ITEMS») throw limitError(); → capacity >= MOST_ITEMS
  runs PairStore.growPool:
    - if («needed > MOST_CELLS») throw limitError(); → false
    - if («needed > MOST_CELLS») throw limitError(); → needed >= MOST_CELLS
    - if («needed > MOST_REFERENCES») throw limitError(); → false
    - if («needed > MOST_REFERENCES») throw limitError(); → needed >= MOST_REFERENCES
  runs PairStore.replace:
    - "} finally «{ if (this.countAt(id) === 0) this.dropKey(id); }» → {}"
    - if («this.countAt(id) === 0») this.dropKey(id); → false
  writeSections:
    - words.set([length % 2 ** 32, «length / 2 ** 32»], LENGTH_AT); → length * 2 ** 32
release:
  LongValueRun.deleteAt:
    - this.values[«this.head + this.size - 1»] = NOTHING; → this.head + this.size + 1
    - this.values[«this.head + this.size» - 1] = NOTHING; → this.head - this.size
  Tree.clear:
    - this.items.fill(NOTHING, 0, «this.nodesUsed * NODE»); → this.nodesUsed / NODE
  runs PairStore.clearValues:
    - else «{ this.values.fill(NOTHING, start, start + count); }» → {}
    - "else «{ this.valueData.fill(NOTHING, start, start + count); this.valueBig.fill(NOTHING, start, start + count); this.…» → {} #fb3b"
  runs PairStore.dropKey:
    - "if («isLong(run)») this.longRuns[this.rows[id * ROW + START]] = NOT… → false #932f"
  runs PairStore.lengthen:
    - if («this.longRuns.length === 0») this.longRuns = []; → false
wording:
  SectionReader.constructor:
    - "if («byteLength < HEADER_BYTES») throw refusal(`is cut short: ${byteLength} bytes… → byteLength <= HEADER_BYTES #fa70"
  Subject.fromColumns:
    - const length = sameLength(«"keys and values"», keyColumn, valueColumn); → ""
  alignedBytes:
    - 'throw new TypeError(mismatch(«"buffer"», "an ArrayBuffer, a SharedArrayBuffer or a view o… → "" #6dea'
  arrayLike:
    - throw new TypeError(mismatch(what, «"an array or a typed array"», column)); → ""
  checkCount:
    - throw new RangeError(mismatch(what, «`an integer from 0 to ${MOST_ITEMS}`», count)); → ``
  checkEntry:
    - if (!isObject(entry)) throw new TypeError(mismatch(«"each entry"», "a [key, value] pair", entry)); → ""
    - if (!isObject(entry)) throw new TypeError(mismatch("each entry", «"a [key, value] pair"», entry)); → ""
  checkIterable:
    - throw new TypeError(mismatch(«"values"», "an iterable of values", values)); → ""
    - throw new TypeError(mismatch("values", «"an iterable of values"», values)); → ""
  checkOffsets:
    - throw new RangeError(mismatch("the length of offsets", «`${keys + 1}, one more than that of keys`», offsets.length)); → ``
    - throw new RangeError(mismatch("the length of offsets", `${«keys + 1»}, one more than that of keys`, offsets.length)); → keys - 1
    - throw new RangeError(mismatch(`offsets[${index}]`, «`in step with the others, which rise from 0 to ${values}`», offset)); → ``
  checkTarget:
    - throw new RangeError(mismatch("offset", «"an index"», offset)); → ""
  comparatorOf:
    - throw new TypeError(mismatch(`${name}, in the last argument,`, «"a function"», comparator)); → ""
  openKeyColumn:
    - if (!isObject(column)) throw new TypeError(mismatch(path, «"an array, or one column per field"», column)); → ""
  openValueColumn:
    - if (!isObject(column)) throw new TypeError(mismatch(path, «"an array, or one column per field"», column)); → ""
  refuseKey:
    - if (typeof key !== "number") throw new TypeError(mismatch("key", «"an int32"», key)); → ""
    - if ((key | 0) !== key) throw new RangeError(mismatch("key", «"an int32"», key)); → ""
    - if (typeof key !== "string") throw new TypeError(mismatch("key", «"a string"», key)); → ""
    - if (!(keyOrdinal(key) >= 0)) throw new TypeError(mismatch("key", «'one of "red", "green", "blue"'», key)); → ""
    - 'key !== "object" || key === null) throw new TypeError(mismatch("key", «"an object"», key)); → "" #a435'
    - if (typeof key.x !== "number") throw new TypeError(mismatch("key.x", «"an int32"», key.x)); → ""
    - if ((key.x | 0) !== key.x) throw new RangeError(mismatch("key.x", «"an int32"», key.x)); → ""
    - if (typeof key.y !== "number") throw new TypeError(mismatch("key.y", «"an int32"», key.y)); → ""
    - if ((key.y | 0) !== key.y) throw new RangeError(mismatch("key.y", «"an int32"», key.y)); → ""
    - 'f key.tenant !== "string") throw new TypeError(mismatch("key.tenant", «"a string"», key.tenant)); → "" #7f04'
    - 'f (typeof key.id !== "number") throw new TypeError(mismatch("key.id", «"an int32"», key.id)); → "" #04a7'
    - if ((key.id | 0) !== key.id) throw new RangeError(mismatch("key.id", «"an int32"», key.id)); → ""
    - if (!isTuple(key, 2)) throw new TypeError(mismatch("key", «"an array of length 2"», key)); → ""
    - 'f (typeof key[0] !== "bigint") throw new TypeError(mismatch("key[0]", «"an int64"», key[0])); → "" #f4df'
    - 'sIntN(64, key[0]) !== key[0]) throw new RangeError(mismatch("key[0]", «"an int64"», key[0])); → "" #861d'
    - ' (typeof key[1] !== "boolean") throw new TypeError(mismatch("key[1]", «"a boolean"», key[1])); → "" #8774'
    - if (typeof key !== "number") throw new TypeError(mismatch("key", «"a number"», key)); → ""
  refuseValue:
    - if (typeof value !== "number") throw new TypeError(mismatch("value", «"an int32"», value)); → ""
    - if ((value | 0) !== value) throw new RangeError(mismatch("value", «"an int32"», value)); → ""
    - '!== "object" || value === null) throw new TypeError(mismatch("value", «"an object"», value)); → "" #bdfd'
    - if (!isBytes(value.data)) throw new TypeError(mismatch("value.data", «"a Uint8Array"», value.data)); → ""
    - if (!isDate(value.at)) throw new TypeError(mismatch("value.at", «"a valid Date"», value.at)); → ""
    - '.isNaN(value.at.getTime())) throw new RangeError(mismatch("value.at", «"a valid Date"», value.at)); → "" #11d6'
    - 'eof value.big !== "bigint") throw new TypeError(mismatch("value.big", «"a bigint"», value.big)); → "" #a996'
    - if (!isArray(value.tags)) throw new TypeError(mismatch("value.tags", «"an array"», value.tags)); → ""
    - if (typeof value !== "string") throw new TypeError(mismatch("value", «"a string"», value)); → ""
    - 'eof value.org !== "string") throw new TypeError(mismatch("value.org", «"a string"», value.org)); → "" #5a03'
    - 'ypeof value.id !== "number") throw new TypeError(mismatch("value.id", «"a number"», value.id)); → "" #1b32'
    - if (typeof value !== "number") throw new TypeError(mismatch("value", «"a number"», value)); → ""
    - 'e === null || value === void 0) throw new TypeError(mismatch("value", «"of type Money"», value)); → "" #b1fb'
    - 'lue.weight !== "number") throw new TypeError(mismatch("value.weight", «"a number"», value.weight)); → "" #d447'
    - 'value.level !== "number") throw new TypeError(mismatch("value.level", «"a uint8"», value.level)); → "" #d62f'
    - ' & 255) !== value.level) throw new RangeError(mismatch("value.level", «"a uint8"», value.level)); → "" #24dc'
  refuseValueTagsArray:
    - if (typeof item !== "number") throw new TypeError(mismatch(place, «"an int8"», item)); → ""
    - if (item << 24 >> 24 !== item) throw new RangeError(mismatch(place, «"an int8"», item)); → ""
  sameLength:
    - ' the columns of ${what} must have one length, but have ${lengths.join(«", "»)}`); → "" #2c4a'
  show:
    - 'if (typeof item === "string") return JSON.stringify(«item.length > 60» ? `${item.slice(0, 60)}…` : item); → item.length >= 60 #24f7'
    - if («Array.isArray(item)») return `an array of length ${item.length}`; → false
    - if (Array.isArray(item)) return «`an array of length ${item.length}`»; → ``
  support/json bytesCodec:
    - '> (typeof json === "string" ? fromBase64(json) : void 0) ?? malformed(«"base64 text"», json) → "" #8de4'
  support/json sequenceCodec:
    - 'return malformed(«length === void 0» ? "an array" : `an array of ${length}`, json); → true'
    - 'return malformed(«length === void 0» ? "an array" : `an array of ${length}`, json); → false'
    - 'return malformed(«length === void 0» ? "an array" : `an array of ${length}`, json); → length !== void 0'
    - 'return malformed(length === void 0 ? «"an array"» : `an array of ${length}`, json); → ""'
    - 'return malformed(length === void 0 ? "an array" : «`an array of ${length}`», json); → ``'
  support/json structCodec:
    - if (!isRecord(json)) return malformed(«"an object"», json); → ""
  support/helpers clipped:
    - "return «text.length > 60» ? `${text.slice(0, 60)}…` : text; → text.length >= 60 #0f40"
  support/helpers describe:
    - if (typeof item === "function") return «"a function"»; → ""
    - 'return typeof item === "object" && item !== null ? «"an object"» : String(item); → ""'
    - if (Array.isArray(item)) return «`an array of ${item.length}`»; → ``
  support/json itemsFromJSON:
    - function itemsFromJSON({ name, noun, whole = «"an array"» }, json, read) { → ""
  support/json booleanCodec:
    - 'fromJSON: (json) => typeof json === "boolean" ? json : malformed(«"a boolean"», json) → ""'
  support/json literalCodec:
    - 'fromJSON: (json) => typeof json === "object" ? malformed(«"a string, number or boolean"», json) : json → ""'
  support/json bigintCodec:
    - ' json === "string" && /^-?\d+$/.test(json) ? BigInt(json) : malformed(«"an integer in a string"», json) → "" #e3d7'
  support/json dateCodec:
    - "(typeof json === \"string\" ? parseIsoDate(json) : void 0) ?? malformed(«'a date such as \"2030-01-31T12:00:00Z\"'», json) → \"\" #6782"
  support/json numberCodec:
    - 'return typeof json === "number" ? json : malformed(«"a number"», json); → ""'
  support/json parseIsoDate:
    - const day = «iso.exec(text)?.[1]»; → iso.exec(text)[1]
    - "if («day === void 0» || new Date(day).getUTCDate() !== Number(day.slic… → false #8284"
  support/json stringFromJSON:
    - 'return typeof json === "string" ? json : malformed(«"a string"», json); → ""'
  support/json byFieldsCodec:
    - 'cord(json) ? { ...json, ...fieldsFromJSON(fields, json) } : malformed(«"an object"», json) → "" #65fa'
