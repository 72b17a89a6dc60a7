capacity:
  Rows.nextKeyCapacity:
    - "if («keyCount < expectedKeys») return Math.min(capacityAfter(keyCount), expecte… → false #f7b9"
    - if (keyCount < expectedKeys) return «Math.min(capacityAfter(keyCount), expectedKeys)»; → Math.max(capacityAfter(keyCount), expectedKeys)
    - return «Math.min(capacityAfter(keyCount), keyCount + (keyCount >> 3) + 1)»; → Math.max(capacityAfter(keyCount), keyCount + (keyCount >> 3) + 1)
  bimap KeySide.trim:
    - trim() «{ super.trim(); this.other.trim(); }» → {}
    - «super.trim()»; → super
    - «this.other.trim()»; → this.other
  bimap Subject.builder:
    - «result.store.trim()»; → result.store
  bimap Subject.constructor:
    - «this.store.trim()»; → this.store
  bimap Subject.trimToSize:
    - trimToSize() «{ this.store.trim(); }» → {}
    - «this.store.trim()»; → this.store
  cache Deadlines.reserve:
    - if («capacity <= this.times.length») return; → false
    - if («capacity <= this.times.length») return; → capacity < this.times.length
  cache EntryStore.add:
    - if («this.size === this.maxSize && this.size > 0») this.evict(this.eldest, "size"); → false
  map ChainCursor.advance:
    - if («last + 2 < trail.length») trail.length = last + 2; → true
    - if («last + 2 < trail.length») trail.length = last + 2; → false
    - if («last + 2 < trail.length») trail.length = last + 2; → last + 2 <= trail.length
    - if («last + 2 < trail.length») trail.length = last + 2; → last + 2 >= trail.length
    - if («last + 2» < trail.length) trail.length = last + 2; → last - 2
  multiset CountStore.trim:
    - trim() «{ super.trim(); this.version++; }» → {}
    - «super.trim()»; → super
    - «this.version++»; → this.version--
  multiset ElementOrder.trim:
    - trim() «{ super.trim(); this.tree = new ElementTree().fillFrom(this.tree); }» → {}
    - «super.trim()»; → super
  multiset Subject.builder:
    - «result.store.trim()»; → result.store
  multiset Subject.constructor:
    - «this.store.trim()»; → this.store
  multiset Subject.fromCounts:
    - «result.store.trim()»; → result.store
  multiset Subject.trimToSize:
    - trimToSize() «{ this.store.trim(); }» → {}
    - «this.store.trim()»; → this.store
  range-map Cuts.unite:
    - if («cutsLower || cutsUpper») this.reserve(2); → true
  range-map EndpointTree.deleteAt:
    - while («this.height > 0 && this.sizes[this.root] === 1») { → false
  range-map EndpointTree.free:
    - free(node) «{ this.parents[node] = this.freeNode; this.freeNode = node; }» → {}
  range-map EndpointTree.newNode:
    - if («node < 0») node = this.nodesUsed++; → true
    - if («node < 0») node = this.nodesUsed++; → node <= 0
  range-map EndpointTree.reserve:
    - if («needed <= this.sizes.length») return; → needed < this.sizes.length
    - const nodes = «Math.min(needed + (this.nodesUsed >> 1), MOST_NODES)»; → Math.max(needed + (this.nodesUsed >> 1), MOST_NODES)
  range-set Cuts.unite:
    - if («cutsLower || cutsUpper») this.reserve(2); → true
  range-set EndpointTree.deleteAt:
    - while («this.height > 0 && this.sizes[this.root] === 1») { → false
  range-set EndpointTree.free:
    - free(node) «{ this.parents[node] = this.freeNode; this.freeNode = node; }» → {}
  range-set EndpointTree.newNode:
    - if («node < 0») node = this.nodesUsed++; → true
    - if («node < 0») node = this.nodesUsed++; → node <= 0
  range-set EndpointTree.reserve:
    - if («needed <= this.sizes.length») return; → needed < this.sizes.length
    - const nodes = «Math.min(needed + (this.nodesUsed >> 1), MOST_NODES)»; → Math.max(needed + (this.nodesUsed >> 1), MOST_NODES)
  table CellStore.trim:
    - trim() «{ super.trim(); this.byRow.trim(); this.byColumn.trim(); }» → {}
    - «super.trim()»; → super
    - «this.byRow.trim()»; → this.byRow
    - «this.byColumn.trim()»; → this.byColumn
  table CellsIndex.find:
    - if («mask === 0») return this.scan(key); → true
  table CellsIndex.place:
    - if («((slot ^ hash) & ~mask) === 0 && !this.isLive((slot & mask) - 1)») break; → false
    - if («((slot ^ hash) & ~mask) === 0» && !this.isLive((slot & mask) - 1)) break; → true
    - if («((slot ^ hash) & ~mask) === 0» && !this.isLive((slot & mask) - 1)) break; → ((slot ^ hash) & ~mask) !== 0
    - if (((slot ^ hash) & «~mask») === 0 && !this.isLive((slot & mask) - 1)) break; → mask
  table CellsIndex.rebuild:
    - "const slots = «capacity > MOST_SCANNED» ? slotsFor(capacity) : NO_WORDS; → true"
    - "const slots = «capacity > MOST_SCANNED» ? slotsFor(capacity) : NO_WORDS; → capacity >= MOST_SCANNED"
  table CellsRows.addKey:
    - if («this.keysUsed === this.keyCapacity») this.rebuild(this.nextKeyCapacity()); → true
  table CellsRows.trim:
    - trim() «{ this.rebuild(this.keyCount); }» → {}
  table ColumnCellTree.deleteAt:
    - while (this.sizes[node] === 0 && «node !== this.root») { → node === this.root
    - while («this.height > 0 && this.sizes[this.root] === 1») { → false
    - while («this.height > 0» && this.sizes[this.root] === 1) { → this.height <= 0
    - if («this.size === 0») this.clear(); → false
  table ColumnCellTree.free:
    - free(node) «{ this.parents[node] = this.freeNode; this.freeNode = node; }» → {}
  table ColumnCellTree.newNode:
    - if («node < 0») node = this.nodesUsed++; → true
    - if («node < 0») node = this.nodesUsed++; → node <= 0
  table ColumnCellTree.reserve:
    - if («needed <= this.sizes.length») return; → needed < this.sizes.length
    - const nodes = «Math.min(needed + (this.nodesUsed >> 1), MOST_NODES)»; → Math.max(needed + (this.nodesUsed >> 1), MOST_NODES)
  table ColumnLines.nextKeyCapacity:
    - "const spread = «this.keysUsed > this.keyCount» ? this.cells.keyCapacity >> 4 : 0; → true"
    - "const spread = «this.keysUsed > this.keyCount» ? this.cells.keyCapacity >> 4 : 0; → false"
    - "const spread = «this.keysUsed > this.keyCount» ? this.cells.keyCapacity >> 4 : 0; → this.keysUsed >= this.keyCount"
    - "const spread = «this.keysUsed > this.keyCount» ? this.cells.keyCapacity >> 4 : 0; → this.keysUsed <= this.keyCount"
  table ColumnLines.trim:
    - trim() «{ super.trim(); this.cellOrder = new ColumnCellTree().fillFrom(this.cellOrder); }» → {}
    - «super.trim()»; → super
  table ColumnOrder.trim:
    - trim() «{ super.trim(); this.tree = new ColumnTree().fillFrom(this.tree); }» → {}
    - «super.trim()»; → super
  table RowCellTree.deleteAt:
    - while (this.sizes[node] === 0 && «node !== this.root») { → node === this.root
    - while («this.height > 0 && this.sizes[this.root] === 1») { → false
    - while («this.height > 0» && this.sizes[this.root] === 1) { → this.height <= 0
    - if («this.size === 0») this.clear(); → false
  table RowCellTree.free:
    - free(node) «{ this.parents[node] = this.freeNode; this.freeNode = node; }» → {}
  table RowCellTree.newNode:
    - if («node < 0») node = this.nodesUsed++; → true
    - if («node < 0») node = this.nodesUsed++; → node <= 0
  table RowCellTree.reserve:
    - if («needed <= this.sizes.length») return; → needed < this.sizes.length
    - const nodes = «Math.min(needed + (this.nodesUsed >> 1), MOST_NODES)»; → Math.max(needed + (this.nodesUsed >> 1), MOST_NODES)
  table RowLines.nextKeyCapacity:
    - "const spread = «this.keysUsed > this.keyCount» ? this.cells.keyCapacity >> 4 : 0; → true"
    - "const spread = «this.keysUsed > this.keyCount» ? this.cells.keyCapacity >> 4 : 0; → false"
    - "const spread = «this.keysUsed > this.keyCount» ? this.cells.keyCapacity >> 4 : 0; → this.keysUsed >= this.keyCount"
    - "const spread = «this.keysUsed > this.keyCount» ? this.cells.keyCapacity >> 4 : 0; → this.keysUsed <= this.keyCount"
  table RowLines.trim:
    - trim() «{ super.trim(); this.cellOrder = new RowCellTree().fillFrom(this.cellOrder); }» → {}
    - «super.trim()»; → super
  table RowOrder.trim:
    - trim() «{ super.trim(); this.tree = new RowTree().fillFrom(this.tree); }» → {}
    - «super.trim()»; → super
  table Subject.builder:
    - «result.store.trim()»; → result.store
  table Subject.constructor:
    - «this.store.trim()»; → this.store
  table Subject.trimToSize:
    - trimToSize() «{ this.store.trim(); }» → {}
    - «this.store.trim()»; → this.store
equivalent:
  CROSSING:
    - "const CROSSING = «{ row: 0, column: 0 }»; → {}"
  Rows.dropKey:
    - this.rows[«id * ROW + OLDER»] = 0; → id * ROW - OLDER
    - this.rows[«id * ROW + PARTNER»] = 0; → id * ROW - PARTNER
    - this.rows[«id * ROW + LOW_COUNT»] = 0; → id * ROW - LOW_COUNT
    - this.rows[«id * ROW + STAMP»] = 0; → id * ROW - STAMP
  Rows.isLive:
    - return this.rows[«id * ROW + OLDER»] !== 0; → id * ROW - OLDER
    - return this.rows[«id * ROW + PARTNER»] !== 0; → id * ROW - PARTNER
    - return this.rows[«id * ROW + LOW_COUNT»] !== 0; → id * ROW - LOW_COUNT
    - return this.rows[«id * ROW + STAMP»] !== 0; → id * ROW - STAMP
  Rows.rebuild:
    - rows[«to * ROW + PARTNER»] = this.rows[id * ROW + PARTNER]; → to * ROW - PARTNER
    - rows[to * ROW + PARTNER] = this.rows[«id * ROW + PARTNER»]; → id * ROW - PARTNER
    - rows[«to * ROW + LOW_COUNT»] = this.rows[id * ROW + LOW_COUNT]; → to * ROW - LOW_COUNT
    - rows[to * ROW + LOW_COUNT] = this.rows[«id * ROW + LOW_COUNT»]; → id * ROW - LOW_COUNT
  Tree.slotAfter:
    - low += left + 1 >> 1 & -(+(order > 0) | «+(order === 0)» & +!inclusive); → -(order === 0)
    - low += left + 1 >> 1 & -(+(order > 0) | +(order === 0) & «+!inclusive»); → -!inclusive
  bimap KeySide.pairWith:
    - this.rows[«id * ROW + PARTNER»] = partner + 1; → id * ROW - PARTNER
  bimap KeySide.partnerOf:
    - return this.rows[«id * ROW + PARTNER»] - 1; → id * ROW - PARTNER
  bimap KeySide.rebuild:
    - "if (hadHoles) for (let id = 0; «id < this.keyCount»; id++) this.other.pairWith(this.partnerOf(id), id… → id <= this.keyCount #2275"
  bimap ValueSide.pairWith:
    - this.rows[«id * ROW + PARTNER»] = partner + 1; → id * ROW - PARTNER
  bimap ValueSide.partnerOf:
    - return this.rows[«id * ROW + PARTNER»] - 1; → id * ROW - PARTNER
  bimap ValueSide.rebuild:
    - "if (hadHoles) for (let id = 0; «id < this.keyCount»; id++) this.other.pairWith(this.partnerOf(id), id… → id <= this.keyCount #2275"
  bloom-filter SectionReader.constructor:
    - "if («byteLength < HEADER_BYTES») throw refusal(`is cut short: ${byteLength} bytes… → byteLength <= HEADER_BYTES #fa70"
  bloom-filter Subject.putAll:
    - for (let index = 0; «index < words.length»; index++) words[index] |= other.words[index]; → index <= words.length
  cache Deadlines.clear:
    - clear() «{ this.soonest = this.latest = -1; }» → {}
  cache Deadlines.isDue:
    - return «id >= 0» && this.times[id] <= time; → true
  cache EntryStore.deliver:
    - «onRemove?.(key, value, cause)»; → onRemove(key, value, cause)
  cache KeyChain.link:
    - this.rows[«id * ROW + OLDER»] = newest + 2; → id * ROW - OLDER
  cache KeyChain.unlink:
    - const older = this.rows[«id * ROW + OLDER»] - 2; → id * ROW - OLDER
    - else this.rows[«newer * ROW + OLDER»] = older + 2; → newer * ROW - OLDER
  cache LoadingStore.awaits:
    - "return id < this.keysUsed && this.rows[«id * ROW + OLDER»] === LOADING && this.rows[id * ROW + NEWER] === t… → id * ROW - OLDER #8441"
  cache LoadingStore.hasValue:
    - return id >= 0 && this.rows[«id * ROW + OLDER»] !== LOADING; → id * ROW - OLDER
  cache LoadingStore.startLoad:
    - this.rows[«id * ROW + OLDER»] = LOADING; → id * ROW - OLDER
  cache TimedChain.readClock:
    - if («reading + this.skew < this.time») this.skew = this.time - reading; → reading + this.skew <= this.time
  countBits:
    - for (let index = 0; «index < words.length»; index++) { → index <= words.length
  frozenMixBytes:
    - "for (let index = «Math.min(start + 4, bytes.length) - 1»; index >= start; index--) word = word << 8 | byte… → Math.min(start + 4, bytes.length) + 1 #725b"
    - "for (let index = «Math.min(start + 4, bytes.length)» - 1; index >= start; index--) word = word << 8 | … → Math.max(start + 4, bytes.length) #3b65"
  frozenMixString:
    - "const second = «index + 1 < length» ? text.charCodeAt(index + 1) : 0; → true"
    - "const second = «index + 1 < length» ? text.charCodeAt(index + 1) : 0; → index + 1 <= length"
    - "const second = «index + 1» < length ? text.charCodeAt(index + 1) : 0; → index - 1"
  keepElement:
    - return «element + 0»; → element - 0
  keepKey:
    - return «key + 0»; → key - 0
  map ChainCursor.advance:
    - let last = «trail.length - 2»; → trail.length + 2
  map ChainCursor.trail:
    - trail = «[]»; → ["Stryker was here"]
  map Cursor.births:
    - births = «[]»; → ["Stryker was here"]
  map Cursor.isFirstVisit:
    - if (this.store.lastMove === this.lastMove) return «this.births.push(birth) > 0»; → this.births.push(birth) >= 0
  map EntryStore.add:
    - this.rows[«id * ROW + LIVE»] = 1; → id * ROW - LIVE
  map EntryStore.isBefore:
    - return (key.x - this.rows[«id * ROW + CELL»] || key.y - this.rows[id * ROW + CELL]) > 0; → id * ROW - CELL
    - return this.compareKeys(key, this.rows[«id * ROW + CELL»]) > 0; → id * ROW - CELL
    - return this.compareKeys(key, this.rows[«id * ROW» + CELL]) > 0; → id / ROW
  map EntryStore.nextStamp:
    - return this.stamp = «this.stamp + 1» | 0; → this.stamp - 1
  map EntryStore.startStamping:
    - for (let id = 0; «id < this.keysUsed»; id++) stamps[id] = this.nextStamp(); → id <= this.keysUsed
  map Epoch.translate:
    - while («below < holes.length» && holes[below] < position) below++; → true
    - while («below < holes.length» && holes[below] < position) below++; → below <= holes.length
  map KeyChain.link:
    - this.rows[«id * ROW + OLDER»] = newest + 2; → id * ROW - OLDER
  map KeyChain.unlink:
    - const older = this.rows[«id * ROW + OLDER»] - 2; → id * ROW - OLDER
    - else this.rows[«newer * ROW + OLDER»] = older + 2; → newer * ROW - OLDER
  map KeyOrder.addKey:
    - const slot = this.tree.slotAfter(key, «true»); → false
  map KeyOrder.find:
    - "return id >= 0 && this.compareKeys(key, this.rows[«id * ROW + CELL»]) === 0 ? id : -1; → id * ROW - CELL"
    - "return id >= 0 && this.compareKeys(key, this.rows[«id * ROW» + CELL]) === 0 ? id : -1; → id / ROW"
  map KeyOrder.keyAfter:
    - const order = key.x - this.rows[«middle * ROW + CELL»] || key.y - this.rows[middle * ROW + CELL]; → middle * ROW - CELL
    - const order = this.compareKeys(key, this.rows[«middle * ROW + CELL»]); → middle * ROW - CELL
    - const order = this.compareKeys(key, this.rows[«middle * ROW» + CELL]); → middle / ROW
  map KeyOrder.sortKeys:
    - "const order = (a, b) => this.rows[«a * ROW + CELL»] - this.rows[b * ROW + CELL] || this.rows[a * ROW… → a * ROW - CELL #b92c"
    - "const order = (a, b) => this.rows[a * ROW + CELL] - this.rows[«b * ROW + CELL»] || this.rows[a * ROW + CELL] - this.rows[b * ROW… → b * ROW - CELL #7b0b"
    - rows[«rank * ROW + CELL»] = this.rows[id * ROW + CELL]; → rank * ROW - CELL
    - rows[rank * ROW + CELL] = this.rows[«id * ROW + CELL»]; → id * ROW - CELL
    - const order = (a, b) => this.compareKeys(this.rows[«a * ROW + CELL»], this.rows[b * ROW + CELL]); → a * ROW - CELL
    - "der = (a, b) => this.compareKeys(this.rows[a * ROW + CELL], this.rows[«b * ROW + CELL»]); → b * ROW - CELL #a728"
    - const order = (a, b) => this.compareKeys(this.rows[«a * ROW» + CELL], this.rows[b * ROW + CELL]); → a / ROW
    - "der = (a, b) => this.compareKeys(this.rows[a * ROW + CELL], this.rows[«b * ROW» + CELL]); → b / ROW #abf4"
  map Subject.builder:
    - while («seen[store.find(draft.peekKey(id))]++» === 0) id++; → seen[store.find(draft.peekKey(id))]--
  multiset CountStore.addOne:
    - if (id >= 0 && this.rows[«id * ROW + LOW_COUNT»] < COUNT_SPAN - 1) { → id * ROW - LOW_COUNT
    - this.rows[«id * ROW + LOW_COUNT»]++; → id * ROW - LOW_COUNT
    - «this.version++»; → this.version--
  multiset CountStore.changeCount:
    - this.rows[«id * ROW + LOW_COUNT»] = low; → id * ROW - LOW_COUNT
    - «this.version++»; → this.version--
  multiset CountStore.clear:
    - «this.version++»; → this.version--
  multiset CountStore.countAt:
    - return this.rows[«id * ROW + LOW_COUNT»] + this.rows[id * ROW + HIGH_COUNT] * COUNT_SPAN; → id * ROW - LOW_COUNT
  multiset CountStore.deleteKey:
    - «this.version++»; → this.version--
  multiset CountStore.discount:
    - this.lowSum -= this.rows[«id * ROW + LOW_COUNT»]; → id * ROW - LOW_COUNT
  multiset CountStore.removeOne:
    - if (this.rows[«id * ROW + LOW_COUNT»] > 1) { → id * ROW - LOW_COUNT
    - this.rows[«id * ROW + LOW_COUNT»]--; → id * ROW - LOW_COUNT
    - «this.version++»; → this.version--
  multiset ElementOrder.addKey:
    - const slot = this.tree.slotAfter(key, «true»); → false
  range-map Cuts.cut:
    - if (slot >= end) slot += this.next(«end - 1») - end; → end + 1
    - «this.version++»; → this.version--
  range-map Cuts.isCut:
    - "return «slot >= 0» && (this.links[slot] & ABOVE) === side && this.is… → true #750a"
  range-map EndpointTree.close:
    - for (let to = slot; «to < last»; to++) this.move(to + 1, to); → to <= last
  range-map EndpointTree.insert:
    - if (this.root < 0) this.root = this.newNode(«-1»); → +1
    - this.items[slot] = «item + 0»; → item - 0
  range-map EndpointTree.isAt:
    - return «slot >= 0» && item - this.items[slot] === 0; → true
  range-map EndpointTree.slotAfter:
    - low += left + 1 >> 1 & -(+(order > 0) | «+(order === 0)» & +!inclusive); → -(order === 0)
    - low += left + 1 >> 1 & -(+(order > 0) | +(order === 0) & «+!inclusive»); → -!inclusive
  range-map EndpointTree.split:
    - this.root = this.parents[node] = this.newNode(«-1»); → +1
  range-map ValuedCuts.put:
    - const segment = this.unite(range, «() => false»); → () => undefined
  range-map ValuedCuts.setValue:
    - «this.version++»; → this.version--
  range-set Cuts.cut:
    - if (slot >= end) slot += this.next(«end - 1») - end; → end + 1
  range-set Cuts.isCut:
    - "return «slot >= 0» && (this.links[slot] & ABOVE) === side && this.is… → true #750a"
  range-set Cuts.unite:
    - «joined++»; → joined--
    - «joined++»; → joined-- (2)
    - if (isEmpty && «joined < 2») return NO_SEGMENT; → true
    - if (isEmpty && «joined < 2») return NO_SEGMENT; → joined <= 2
  range-set EndpointTree.close:
    - for (let to = slot; «to < last»; to++) this.move(to + 1, to); → to <= last
  range-set EndpointTree.insert:
    - if (this.root < 0) this.root = this.newNode(«-1»); → +1
  range-set EndpointTree.isAt:
    - return «slot >= 0» && item.getTime() - this.items[slot] === 0; → true
    - return «slot >= 0» && item - this.items[slot] === 0; → true
  range-set EndpointTree.slotAfter:
    - low += left + 1 >> 1 & -(+(order > 0) | «+(order === 0)» & +!inclusive); → -(order === 0)
    - low += left + 1 >> 1 & -(+(order > 0) | +(order === 0) & «+!inclusive»); → -!inclusive
  range-set EndpointTree.split:
    - this.root = this.parents[node] = this.newNode(«-1»); → +1
  refuseColumn:
    - 'if («(column | 0) !== column») throw new RangeError(mismatch("column", "an int3… → true #4429'
    - 'if («typeof column !== "string"») throw new TypeError(mismatch("column", "a string… → true #6deb'
    - 'if (typeof column !== «"string"») throw new TypeError(mismatch("column", "a string… → "" #7cdb'
  refuseElement:
    - 'if («(element | 0) !== element») throw new RangeError(mismatch("element", "an int… → true #6cc1'
    - 'if («Number.isNaN(element.getTime())») throw new RangeError(mismatch("element", "a vali… → true #685b'
    - 'if («typeof element !== "string"») throw new TypeError(mismatch("element", "a strin… → true #d4fe'
    - 'if (typeof element !== «"string"») throw new TypeError(mismatch("element", "a strin… → "" #ed86'
    - 'if («typeof element !== "number"») throw new TypeError(mismatch("element", "a numbe… → true #2c67'
    - 'if (typeof element !== «"number"») throw new TypeError(mismatch("element", "a numbe… → "" #67ad'
    - 'if («BigInt.asIntN(64, element) !== element») throw new RangeError(mismatch("element", "an int… → true #8081'
    - 'if («typeof element !== "bigint"») throw new TypeError(mismatch("element", "a bigin… → true #b89d'
    - 'if (typeof element !== «"bigint"») throw new TypeError(mismatch("element", "a bigin… → "" #20af'
    - 'if («!isBytes(element)») throw new TypeError(mismatch("element", "a Uint8… → true #0572'
  refuseRow:
    - 'if («(row | 0) !== row») throw new RangeError(mismatch("row", "an int32",… → true #2022'
  refuseValue:
    - 'if («(value.y | 0) !== value.y») throw new RangeError(mismatch("value.y", "an int… → true #545c'
  support/bimap-views holderOf:
    - "return «id < 0» ? -1 : other.partnerOf(id); → false"
  support/range compareNaturally:
    - if (kind !== dataKindOf(b) || kind === "other" || «depth > DEEPEST_DATA») return NaN; → depth >= DEEPEST_DATA
    - if («kind === "date"») return Number(a) - Number(b); → false
    - if (kind === «"date"») return Number(a) - Number(b); → ""
    - for (let index = 0; «index < left.length && index < right.length»; index++) { → index < left.length || index < right.length
    - for (let index = 0; «index < left.length» && index < right.length; index++) { → true
    - for (let index = 0; «index < left.length» && index < right.length; index++) { → index <= left.length
    - for (let index = 0; index < left.length && «index < right.length»; index++) { → true
    - for (let index = 0; index < left.length && «index < right.length»; index++) { → index <= right.length
  support/range dataKindOf:
    - if (type === "number" || type === "bigint") return «"number"»; → ""
    - if (item === null) return «"null"»; → ""
  support/range printNaturally:
    - const path = «[]»; → ["Stryker was here"]
    - 'if (path.includes(item) || «path.length > DEEPEST_DATA» || objectsLeft-- <= 0) return "…"; → path.length >= DEEPEST_DATA #1f96'
    - 'if (path.includes(item) || path.length > DEEPEST_DATA || «objectsLeft-- <= 0») return "…"; → objectsLeft-- < 0 #b85b'
  support/range Range.constructor:
    - 'if («compare !== void 0») Object.defineProperty(this, "compare", { value: … → true #0451'
  support/range combinedRange:
    - "const { lower, lowerType } = «sign * compareLowerBounds(a, b, compare) >= 0» ? a : b; → sign * compareLowerBounds(a, b, compare) > 0"
    - "const { lower, lowerType } = «sign * compareLowerBounds(a, b, compare)» >= 0 ? a : b; → sign / compareLowerBounds(a, b, compare)"
    - "const { upper, upperType } = «sign * compareUpperBounds(a, b, compare) <= 0» ? a : b; → sign * compareUpperBounds(a, b, compare) < 0"
    - "const { upper, upperType } = «sign * compareUpperBounds(a, b, compare)» <= 0 ? a : b; → sign / compareUpperBounds(a, b, compare)"
  support/range hasBounds:
    - return isType(bounds?.lowerType) && isType(«bounds?.upperType»); → bounds.upperType
  support/range-views PiecedMap.putCoalescing:
    - if («range.isEmpty() && joined.length < 2») return; → false
  support/range-views storedPieces:
    - "check: «() => void 0», → () => undefined"
  support/range-views AbstractRangeView.size:
    - return count(this.pieces.within(this.all, «false»)); → true
  support/range-views AbstractRangeView.span:
    - return «first && last» && this.outward(first.range.span(last.range)); → first || last
  table CellStore.rebuild:
    - «this.layoutVersion++»; → this.layoutVersion--
  table CellsIndex.rebuild:
    - for (let id = 0; «id < this.keyCount»; id++) { → id <= this.keyCount
  table CellsIndex.scan:
    - for (let id = 0; «id < this.keysUsed»; id++) { → id <= this.keysUsed
  table CellsRows.addKey:
    - «this.keyVersion++»; → this.keyVersion--
  table CellsRows.clear:
    - «this.keyVersion++»; → this.keyVersion--
  table CellsRows.dropKey:
    - «this.keyVersion++»; → this.keyVersion--
    - this.rows[«id * ROW + ROW»] = 0; → id * ROW - ROW
  table CellsRows.idsAfterRebuild:
    - for (let id = this.lowestId, to = 0; «id < this.keysUsed»; id++) if (this.isLive(id)) ids[id] = to++; → id <= this.keysUsed
  table CellsRows.isLive:
    - return this.rows[«id * ROW + ROW»] !== 0; → id * ROW - ROW
  table CellsRows.liveFrom:
    - "return «id < this.keysUsed» && this.isLive(id) ? id : this.skipHoles(id); → id <= this.keysUsed"
  table CellsRows.rebuild:
    - for (let id = this.lowestId, to = 0; «id < this.keysUsed»; id++) { → id <= this.keysUsed
    - «this.keyVersion++»; → this.keyVersion--
    - rows[«to * ROW + ROW»] = this.rows[id * ROW + ROW]; → to * ROW - ROW
    - rows[to * ROW + ROW] = this.rows[«id * ROW + ROW»]; → id * ROW - ROW
  table CellsRows.skipHoles:
    - while («end < this.keysUsed» && !this.isLive(end)) end = hop(this.skips, end); → end <= this.keysUsed
  table ColumnCellTree.close:
    - for (let to = slot; «to < last»; to++) this.move(to + 1, to); → to <= last
  table ColumnCellTree.insert:
    - if (this.root < 0) this.root = this.newNode(«-1»); → +1
  table ColumnCellTree.split:
    - this.root = this.parents[node] = this.newNode(«-1»); → +1
  table ColumnLines.recordChange:
    - "this.rows[«id * ROW + STAMP»] = this.stamps = this.stamps + 2 & 1073741823 | 1… → id * ROW - STAMP #b788"
    - this.rows[id * ROW + STAMP] = this.stamps = «this.stamps + 2» & 1073741823 | 1; → this.stamps - 2
  table ColumnLines.slotFor:
    - return this.cellOrder.slotAfter([column, row], «true»); → false
  table ColumnLines.stampAt:
    - "return id < 0 ? 0 : this.rows[«id * ROW + STAMP»]; → id * ROW - STAMP"
  table ColumnOrder.addKey:
    - const slot = this.tree.slotAfter(key, «true»); → false
  table RowCellTree.close:
    - for (let to = slot; «to < last»; to++) this.move(to + 1, to); → to <= last
  table RowCellTree.insert:
    - if (this.root < 0) this.root = this.newNode(«-1»); → +1
  table RowCellTree.split:
    - this.root = this.parents[node] = this.newNode(«-1»); → +1
  table RowLines.recordChange:
    - "this.rows[«id * ROW + STAMP»] = this.stamps = this.stamps + 2 & 1073741823 | 1… → id * ROW - STAMP #b788"
    - this.rows[id * ROW + STAMP] = this.stamps = «this.stamps + 2» & 1073741823 | 1; → this.stamps - 2
  table RowLines.slotFor:
    - return this.cellOrder.slotAfter([row, column], «true»); → false
  table RowLines.stampAt:
    - "return id < 0 ? 0 : this.rows[«id * ROW + STAMP»]; → id * ROW - STAMP"
  table RowOrder.addKey:
    - const slot = this.tree.slotAfter(key, «true»); → false
  table Subject.removeColumn:
    - if («id >= 0») byColumn.deleteKey(id); → true
  table Subject.removeRow:
    - if («id >= 0») byRow.deleteKey(id); → true
fast-path:
  Index.unplace:
    - while ((slots[gap] & mask) !== id + 1) gap = «gap + 1» & mask; → gap - 1
  bimap KeySide.rebuild:
    - const hadHoles = «this.keysUsed > this.keyCount»; → true
    - const hadHoles = «this.keysUsed > this.keyCount»; → this.keysUsed >= this.keyCount
    - "if («hadHoles») for (let id = 0; id < this.keyCount; id++) this.… → true #d197"
  bimap Subject.equals:
    - return «other === this» || this.mapView().equals(other); → false
  bimap SubjectInverse.equals:
    - return «other === this» || this.mapView().equals(other); → false
  bimap ValueSide.rebuild:
    - const hadHoles = «this.keysUsed > this.keyCount»; → true
    - const hadHoles = «this.keysUsed > this.keyCount»; → this.keysUsed >= this.keyCount
    - "if («hadHoles») for (let id = 0; id < this.keyCount; id++) this.… → true #d197"
  cache EntryStore.notify:
    - if («this.notices.length > 0» && !this.notifying) this.deliver(); → true
    - if («this.notices.length > 0» && !this.notifying) this.deliver(); → this.notices.length >= 0
  cache EntryStore.withdraw:
    - "if («this.onRemove !== void 0») this.notices.push([this.keyAt(id), this.valueAt(… → true #fa58"
  cache LoadingStore.complete:
    - if («this.isAsync») this.promises.delete(id); → true
  cache LoadingStore.getOrLoad:
    - if («this.notices.length > 0») { → true
    - if («this.notices.length > 0») { → this.notices.length >= 0
  checkColumn:
    - if («!isColumn(column)») refuseColumn(column); → true
  checkElement:
    - if («!isElement(element)») refuseElement(element); → true
  checkRow:
    - if («!isRow(row)») refuseRow(row); → true
  map Cursor.advance:
    - "const id = «this.position === 0» ? this.store.firstKey() : this.store.nextKey(this… → false #aa24"
    - else if («this.version === store.keyVersion») this.id = store.nextKey(this.id); → false
  map Cursor.isFirstVisit:
    - if («this.store.lastMove === this.lastMove») return this.births.push(birth) > 0; → false
  map EntryStore.pack:
    - if («this.keyCount === 0») return; → false
  map EntryStore.rebuild:
    - const isMoving = «this.epoch !== void 0 && this.keysUsed > this.keyCount»; → true
    - const isMoving = «this.epoch !== void 0 && this.keysUsed > this.keyCount»; → this.epoch !== void 0 || this.keysUsed > this.keyCount
    - const isMoving = «this.epoch !== void 0» && this.keysUsed > this.keyCount; → true
    - const isMoving = this.epoch !== void 0 && «this.keysUsed > this.keyCount»; → true
    - const isMoving = this.epoch !== void 0 && «this.keysUsed > this.keyCount»; → this.keysUsed >= this.keyCount
  map EntryStore.touch:
    - if («id === this.newest») return; → false
  map Subject.forEach:
    - "const call = «thisArg === void 0» ? visit : visit.bind(thisArg); → false"
  multiset CountStore.addOne:
    - if («id >= 0 && this.rows[id * ROW + LOW_COUNT] < COUNT_SPAN - 1») { → false
    - "if («id >= 0» && this.rows[id * ROW + LOW_COUNT] < COUNT_SPAN -… → true #6b62"
    - "if («id >= 0» && this.rows[id * ROW + LOW_COUNT] < COUNT_SPAN -… → id > 0 #3d9e"
    - "if («id >= 0» && this.rows[id * ROW + LOW_COUNT] < COUNT_SPAN -… → id < 0 #0dee"
  multiset CountStore.removeOne:
    - if («this.rows[id * ROW + LOW_COUNT] > 1») { → false
  multiset Subject.equals:
    - return «other === this» || tallyOf(this.store).equals(other); → false
  range-map Cuts.reaches:
    - "reaches(segment, endpoint, side) «{ if (segment < 0) return true; const order = this.compareKeys(endpoint, this.items[segment]); return order < …» → {} #b303"
    - if (segment < 0) return «true»; → false
    - return «order < 0 || order === 0 && side <= (this.links[segment] & ABOVE)»; → false
    - return «order < 0 || order === 0 && side <= (this.links[segment] & ABOVE)»; → order < 0 && order === 0 && side <= (this.links[segment] & ABOVE)
    - "return «order < 0» || order === 0 && side <= (this.links[segment] & … → false #0971"
    - return order < 0 || «order === 0 && side <= (this.links[segment] & ABOVE)»; → false
    - return order < 0 || order === 0 && «side <= (this.links[segment] & ABOVE)»; → side < (this.links[segment] & ABOVE)
    - "reaches(segment, endpoint, side) «{ if (segment < 0) return true; const order = endpoint - this.items[segment]; return order < 0 || order === 0 …» → {} #b303"
  range-map Cuts.unite:
    - const isWithinFirst = «!isEmpty && upperType !== "unbounded" && this.reaches(first, upper, upperSide)»; → false
    - 'const isWithinFirst = «!isEmpty» && upperType !== "unbounded" && this.reaches(firs… → isEmpty #2655'
  range-map EndpointTree.deleteAt:
    - if («slot === this.endOf(node)») this.publishGreatest(node); → true
  range-map EndpointTree.insert:
    - if («appending») this.publishGreatest(leaf); → true
  range-map EndpointTree.publishGreatest:
    - if («above + 1 < this.endOf(node)») return; → false
  range-set Cuts.reaches:
    - "reaches(segment, endpoint, side) «{ if (segment < 0) return true; const order = endpoint.getTime() - this.items[segment]; return order < 0 || or…» → {} #b303"
    - if («segment < 0») return true; → false
    - if (segment < 0) return «true»; → false
    - return «order < 0 || order === 0 && side <= (this.links[segment] & ABOVE)»; → false
    - return «order < 0 || order === 0 && side <= (this.links[segment] & ABOVE)»; → order < 0 && order === 0 && side <= (this.links[segment] & ABOVE)
    - "return «order < 0» || order === 0 && side <= (this.links[segment] & … → false #0971"
    - return order < 0 || «order === 0 && side <= (this.links[segment] & ABOVE)»; → false
    - return order < 0 || order === 0 && «side <= (this.links[segment] & ABOVE)»; → side < (this.links[segment] & ABOVE)
    - "reaches(segment, endpoint, side) «{ if (segment < 0) return true; const order = endpoint - this.items[segment]; return order < 0 || order === 0 …» → {} #b303"
  range-set Cuts.unite:
    - const isWithinFirst = «!isEmpty && upperType !== "unbounded" && this.reaches(first, upper, upperSide)»; → false
    - 'const isWithinFirst = «!isEmpty» && upperType !== "unbounded" && this.reaches(firs… → isEmpty #2655'
  range-set EndpointTree.deleteAt:
    - if («slot === this.endOf(node)») this.publishGreatest(node); → true
  range-set EndpointTree.insert:
    - if («appending») this.publishGreatest(leaf); → true
  range-set EndpointTree.publishGreatest:
    - if («above + 1 < this.endOf(node)») return; → false
  support/id-views traitsIn:
    - "const equals = (own, other) => «own === other» || index.idOf(own) >= 0 && index.idOf(own) === in… → false #bd95"
  support/range-views storedPieces:
    - const isAtEdge = «segment === first || segment === last»; → true
  support/table-views LineCells.walk:
    - if («lines.cells.layoutVersion !== layoutVersion») cell = lines.nthCell(this.id(), index); → true
  table CellStore.cellAt:
    - "return «rowId < 0 || columnId < 0» ? -1 : this.find(crossing(rowId, columnId)); → false"
    - "return «rowId < 0 || columnId < 0» ? -1 : this.find(crossing(rowId, columnId)); → rowId < 0 && columnId < 0"
    - "return «rowId < 0» || columnId < 0 ? -1 : this.find(crossing(rowId, … → false #de79"
    - "return rowId < 0 || «columnId < 0» ? -1 : this.find(crossing(rowId, columnId)); → false"
  table CellsIndex.clear:
    - if («this.keysUsed > 0») this.slots.fill(0); → true
    - if («this.keysUsed > 0») this.slots.fill(0); → this.keysUsed >= 0
  table CellsIndex.find:
    - if («((slot ^ hash) & ~mask) !== 0») continue; → false
  table CellsIndex.rebuild:
    - const keepsIds = «capacity > this.keyCapacity && this.keysUsed === this.keyCount»; → false
    - if («keepsIds && 2 * capacity <= this.slots.length») return super.rebuild(capacity); → false
    - if (keepsIds && «2 * capacity <= this.slots.length») return super.rebuild(capacity); → 2 * capacity < this.slots.length
    - const keepsIds = «capacity > this.keyCapacity» && this.keysUsed === this.keyCount; → capacity >= this.keyCapacity
  table CellsRows.dropKey:
    - if («id !== this.lowestId») return; → true
    - while («this.lowestId < this.keysUsed && !this.isLive(this.lowestId)»); → false
    - while («this.lowestId < this.keysUsed» && !this.isLive(this.lowestId)); → true
    - while («this.lowestId < this.keysUsed» && !this.isLive(this.lowestId)); → this.lowestId <= this.keysUsed
    - while («this.lowestId < this.keysUsed» && !this.isLive(this.lowestId)); → this.lowestId >= this.keysUsed
  table CellsRows.idsAfterRebuild:
    - if («this.keysUsed === this.keyCount») return void 0; → false
  table CellsRows.liveFrom:
    - "return «id < this.keysUsed && this.isLive(id)» ? id : this.skipHoles(id); → false"
  table CellsRows.rebuild:
    - if («this.keysUsed === this.keyCount && capacity >= this.keyCapacity») { → false
    - if (this.keysUsed === this.keyCount && «capacity >= this.keyCapacity») { → capacity > this.keyCapacity
  table CellsRows.skipHoles:
    - "if (end - from > MOST_WALKED) «{ if (this.skips.length === 0) this.skips = new Int32Array(this.keyCapacity); shortenHops(this.skips, from, en…» → {} #8e54"
    - if («this.skips.length === 0») this.skips = new Int32Array(this.keyCapacity); → true
    - if («this.skips.length === 0») this.skips = new Int32Array(this.keyCapacity); → false
    - if («this.skips.length === 0») this.skips = new Int32Array(this.keyCapacity); → this.skips.length !== 0
    - if («end - from > MOST_WALKED») { → true
    - if («end - from > MOST_WALKED») { → false
    - if («end - from > MOST_WALKED») { → end - from >= MOST_WALKED
    - if («end - from > MOST_WALKED») { → end - from <= MOST_WALKED
    - if («end - from» > MOST_WALKED) { → end + from
  table ColumnCellTree.deleteAt:
    - if («slot === this.endOf(node)») this.publishGreatest(node); → true
  table ColumnCellTree.insert:
    - if («appending») this.publishGreatest(leaf); → true
  table ColumnCellTree.publishGreatest:
    - if («above + 1 < this.endOf(node)») return; → false
  table ColumnLines.relink:
    - "const id = «previous < 0 || next < 0» ? this.cells.columnIdAt(cell) : -1; → true"
    - "const id = «previous < 0» || next < 0 ? this.cells.columnIdAt(cell) : -1; → previous <= 0"
    - "const id = previous < 0 || «next < 0» ? this.cells.columnIdAt(cell) : -1; → next <= 0"
    - "const id = previous < 0 || next < 0 ? this.cells.columnIdAt(cell) : «-1»; → +1"
  table ColumnLines.visitLine:
    - if («cells.keyVersion === keyVersion») continue; → false
    - if («cells.layoutVersion !== layoutVersion») cell = this.nthCell(id, index); → true
  table RowCellTree.deleteAt:
    - if («slot === this.endOf(node)») this.publishGreatest(node); → true
  table RowCellTree.insert:
    - if («appending») this.publishGreatest(leaf); → true
  table RowCellTree.publishGreatest:
    - if («above + 1 < this.endOf(node)») return; → false
  table RowLines.relink:
    - "const id = «previous < 0 || next < 0» ? this.cells.rowIdAt(cell) : -1; → true"
    - "const id = «previous < 0» || next < 0 ? this.cells.rowIdAt(cell) : -1; → previous <= 0"
    - "const id = previous < 0 || «next < 0» ? this.cells.rowIdAt(cell) : -1; → next <= 0"
    - "const id = previous < 0 || next < 0 ? this.cells.rowIdAt(cell) : «-1»; → +1"
  table RowLines.visitLine:
    - if («cells.keyVersion === keyVersion») continue; → false
    - if («cells.layoutVersion !== layoutVersion») cell = this.nthCell(id, index); → true
  table Subject.equals:
    - return «other === this» || hasCells(other, this.cellSet()); → false
hash:
  support/range-views rangeCodec:
    - const hashCode = ({ lower, lowerType, upper, upperType }) => «Math.imul(hash(lower, lowerType), 31) + hash(upper, upperType)» | 0; → Math.imul(hash(lower, lowerType), 31) - hash(upper, upperType)
limit:
  bimap IdMap.add:
    - else («this.overflow ??= new IdMap()»).add(key, id); → this.overflow &&= new IdMap()
    - if («this.map.size < MOST_IN_MAP») this.map.set(key, id); → true
    - if («this.map.size < MOST_IN_MAP») this.map.set(key, id); → this.map.size <= MOST_IN_MAP
  bimap IdMap.delete:
    - if («!this.map.delete(key)») this.overflow?.delete(key); → this.map.delete(key)
    - if (!this.map.delete(key)) «this.overflow?.delete»(key); → this.overflow.delete
  bimap KeySide.join:
    - "} catch (error) «{ other.dropKey(partner); throw error; }» → {}"
  bimap ValueSide.join:
    - "} catch (error) «{ other.dropKey(partner); throw error; }» → {}"
  bloom-filter SectionReader.constructor:
    - const length = «words[LENGTH_AT] + words[LENGTH_AT + 1] * 2 ** 32»; → words[LENGTH_AT] - words[LENGTH_AT + 1] * 2 ** 32
    - const length = words[LENGTH_AT] + «words[LENGTH_AT + 1] * 2 ** 32»; → words[LENGTH_AT + 1] / 2 ** 32
  bloom-filter Subject.constructor:
    - if («words > MOST_WORDS») { → words >= MOST_WORDS
  bloom-filter Subject.fromBuffer:
    - if (!(probes >= 1 && probes <= MOST_PROBES && words.length >= 1 && «words.length <= MOST_WORDS»)) { → true
    - if (!(probes >= 1 && probes <= MOST_PROBES && words.length >= 1 && «words.length <= MOST_WORDS»)) { → words.length < MOST_WORDS
  cache EntryStore.constructor:
    - this.maxSize = Math.min(options.maxSize ?? Infinity, «MOST_ITEMS + 1»); → MOST_ITEMS - 1
  map IdMap.add:
    - else («this.overflow ??= new IdMap()»).add(key, id); → this.overflow &&= new IdMap()
    - if («this.map.size < MOST_IN_MAP») this.map.set(key, id); → true
    - if («this.map.size < MOST_IN_MAP») this.map.set(key, id); → this.map.size <= MOST_IN_MAP
  range-map Cuts.unite:
    - if («cutsLower || cutsUpper») this.reserve(2); → false
    - if («cutsLower || cutsUpper») this.reserve(2); → cutsLower && cutsUpper
  range-map EndpointTree.reserve:
    - if («needed > MOST_NODES») throw limitError(); → false
    - if («needed > MOST_NODES») throw limitError(); → needed >= MOST_NODES
  range-set Cuts.unite:
    - if («cutsLower || cutsUpper») this.reserve(2); → false
    - if («cutsLower || cutsUpper») this.reserve(2); → cutsLower && cutsUpper
  range-set EndpointTree.reserve:
    - if («needed > MOST_NODES») throw limitError(); → false
    - if («needed > MOST_NODES») throw limitError(); → needed >= MOST_NODES
  table CellStore.addCell:
    - "} catch (error) «{ byRow.dropIfEmpty(rowId); byColumn.dropIfEmpty(columnId); throw error; }» → {}"
  table ColumnCellTree.reserve:
    - if («needed > MOST_NODES») throw limitError(); → false
    - if («needed > MOST_NODES») throw limitError(); → needed >= MOST_NODES
  table ColumnLines.dropIfEmpty:
    - if («id >= 0» && this.countAt(id) === 0) this.dropKey(id); → true
  table IdMap.add:
    - else («this.overflow ??= new IdMap()»).add(key, id); → this.overflow &&= new IdMap()
    - if («this.map.size < MOST_IN_MAP») this.map.set(key, id); → true
    - if («this.map.size < MOST_IN_MAP») this.map.set(key, id); → this.map.size <= MOST_IN_MAP
  table IdMap.delete:
    - if («!this.map.delete(key)») this.overflow?.delete(key); → this.map.delete(key)
    - if (!this.map.delete(key)) «this.overflow?.delete»(key); → this.overflow.delete
  table RowCellTree.reserve:
    - if («needed > MOST_NODES») throw limitError(); → false
    - if («needed > MOST_NODES») throw limitError(); → needed >= MOST_NODES
  table RowLines.dropIfEmpty:
    - if («id >= 0» && this.countAt(id) === 0) this.dropKey(id); → true
other-spec:
  bimap IdMap.Symbol.toStringTag:
    - get [Symbol.toStringTag]() «{ return "IdMap"; }» → {}
    - return «"IdMap"»; → ""
  map IdMap.Symbol.toStringTag:
    - get [Symbol.toStringTag]() «{ return "IdMap"; }» → {}
    - return «"IdMap"»; → ""
  table IdMap.Symbol.toStringTag:
    - get [Symbol.toStringTag]() «{ return "IdMap"; }» → {}
    - return «"IdMap"»; → ""
release:
  range-map EndpointTree.clear:
    - this.values.fill(NOTHING, 0, «this.nodesUsed * NODE»); → this.nodesUsed / NODE
  range-map EndpointTree.deleteAt:
    - this.close(«old * NODE»); → old / NODE
  range-map ValuedCuts.forgetOldValue:
    - forgetOldValue(slot) «{ if (slot + 1 === this.endOf(nodeOf(slot))) this.publishGreatest(nodeOf(slot)); }» → {}
    - if («slot + 1 === this.endOf(nodeOf(slot))») this.publishGreatest(nodeOf(slot)); → true
    - if («slot + 1 === this.endOf(nodeOf(slot))») this.publishGreatest(nodeOf(slot)); → false
    - if («slot + 1 === this.endOf(nodeOf(slot))») this.publishGreatest(nodeOf(slot)); → slot + 1 !== this.endOf(nodeOf(slot))
    - "if («slot + 1» === this.endOf(nodeOf(slot))) this.publishGreates… → slot - 1 #eb24"
  range-map ValuedCuts.mark:
    - if («filled») return; → true
    - if («filled») return; → false
    - if («segment < 0») this.lastValue = NOTHING; → false
    - else «{ this.values[segment] = NOTHING; this.forgetOldValue(segment); }» → {}
  range-set EndpointTree.deleteAt:
    - this.close(«old * NODE»); → old / NODE
  table ColumnCellTree.clear:
    - this.itemColumn.fill(NOTHING, 0, «this.nodesUsed * NODE»); → this.nodesUsed / NODE
  table ColumnCellTree.deleteAt:
    - this.close(«old * NODE»); → old / NODE
  table RowCellTree.clear:
    - this.itemColumn.fill(NOTHING, 0, «this.nodesUsed * NODE»); → this.nodesUsed / NODE
  table RowCellTree.deleteAt:
    - this.close(«old * NODE»); → old / NODE
wording:
  bimap KeySide.putEach:
    - if (!isObject(entry)) throw new TypeError(mismatch("each entry", «"a [key, value] pair"», entry)); → ""
  bimap ValueSide.putEach:
    - if (!isObject(entry)) throw new TypeError(mismatch("each entry", «"a [key, value] pair"», entry)); → ""
  bloom-filter Subject.constructor:
    - "expectedInsertions} elements at a rate of ${falsePositiveRate} need ${«32 * words»} bits, and the most is 2 ** 34`); → 32 / words #1afd"
  checkFunction:
    - if (typeof item !== "function") throw new TypeError(mismatch(what, «"a function"», item)); → ""
  checkOptions:
    - if (!isObject(options)) throw new TypeError(mismatch("options", «"an object"», options)); → ""
    - if (!known.includes(name)) throw new TypeError(mismatch(«"each option"», `one of ${known.join(", ")}`, name)); → ""
    - 'f (!known.includes(name)) throw new TypeError(mismatch("each option", «`one of ${known.join(", ")}`», name)); → `` #66a6'
    - 'me)) throw new TypeError(mismatch("each option", `one of ${known.join(«", "»)}`, name)); → "" #60e0'
    - 'lse if (typeof given !== "number") throw new TypeError(mismatch(name, «"a number"», given)); → "" #76c4'
    - else if (!(given >= 0)) throw new RangeError(mismatch(name, «"0 or more milliseconds"», given)); → ""
  checkRanges:
    - throw new TypeError(mismatch(«"ranges"», "an array or other iterable", ranges)); → ""
    - throw new TypeError(mismatch(«"entries"», "an array or other iterable", entries)); → ""
  checkTriple:
    - if (!isObject(cell)) throw new TypeError(mismatch("each cell", «"a [row, column, value] triple"», cell)); → ""
  checkedEntry:
    - throw new TypeError(mismatch(«"each entry"», "a [range, value] pair", entry)); → ""
  class-map Subject.constructor:
    - if (!isObject(entry)) throw new TypeError(mismatch("each entry", «"a [class, instance] pair"», entry)); → ""
  keepElements:
    - throw new TypeError(mismatch("the argument of putAll", «"a filter of this class or an iterable of elements"», elements)); → ""
  multiset Subject.fromCounts:
    - if (!isObject(entry)) throw new TypeError(mismatch(«"each entry"», "an [element, count] pair", entry)); → ""
  range-map Cuts.check:
    - if (!hasBounds(range)) throw new TypeError(mismatch(«"range"», "a Range", range)); → ""
  range-map Cuts.unite:
    - "if (segment2 < 0) throw new RangeError(«`Subject: the order of ${printBounds(range)} is not consistent`»); → ``"
  range-set Cuts.check:
    - if (!hasBounds(range)) throw new TypeError(mismatch(«"range"», "a Range", range)); → ""
  refuseColumn:
    - 'f (typeof column !== "number") throw new TypeError(mismatch("column", «"an int32"», column)); → "" #07f9'
    - if ((column | 0) !== column) throw new RangeError(mismatch("column", «"an int32"», column)); → ""
    - 'f (typeof column !== "string") throw new TypeError(mismatch("column", «"a string"», column)); → "" #7aea'
  refuseElement:
    - '(typeof element !== "number") throw new TypeError(mismatch("element", «"an int32"», element)); → "" #ef21'
    - ' ((element | 0) !== element) throw new RangeError(mismatch("element", «"an int32"», element)); → "" #9330'
    - if (!isDate(element)) throw new TypeError(mismatch("element", «"a valid Date"», element)); → ""
    - 'er.isNaN(element.getTime())) throw new RangeError(mismatch("element", «"a valid Date"», element)); → "" #0a52'
    - '(typeof element !== "string") throw new TypeError(mismatch("element", «"a string"», element)); → "" #9890'
    - '(typeof element !== "number") throw new TypeError(mismatch("element", «"a number"», element)); → "" #3f52'
    - '(typeof element !== "bigint") throw new TypeError(mismatch("element", «"an int64"», element)); → "" #c8b6'
    - 'tN(64, element) !== element) throw new RangeError(mismatch("element", «"an int64"», element)); → "" #f16f'
    - '(typeof element !== "bigint") throw new TypeError(mismatch("element", «"a bigint"», element)); → "" #64ed'
    - if (!isBytes(element)) throw new TypeError(mismatch("element", «"a Uint8Array"», element)); → ""
  refuseRow:
    - if (typeof row !== "number") throw new TypeError(mismatch("row", «"an int32"», row)); → ""
    - if ((row | 0) !== row) throw new RangeError(mismatch("row", «"an int32"», row)); → ""
  refuseValue:
    - '(typeof value.x !== "number") throw new TypeError(mismatch("value.x", «"an int32"», value.x)); → "" #3107'
    - ' ((value.x | 0) !== value.x) throw new RangeError(mismatch("value.x", «"an int32"», value.x)); → "" #5c8b'
    - '(typeof value.y !== "number") throw new TypeError(mismatch("value.y", «"an int32"», value.y)); → "" #16aa'
    - ' ((value.y | 0) !== value.y) throw new RangeError(mismatch("value.y", «"an int32"», value.y)); → "" #07e5'
  support/json mapEntriesFromJSON:
    - if (!Array.isArray(pair) || pair.length !== 2) malformed(«"[key, value]"», pair); → ""
  support/range orderOfRanges:
    - 'const hint = «compare === naturalEndpointOrder» ? " in the natural order" : ""; → true'
    - 't hint = compare === naturalEndpointOrder ? " in the natural order" : «""»; → "Stryker was here!" #a91a'
  support/range naturalEndpointOrder:
    - const both = «`${printNaturally(a)} and ${printNaturally(b)}`»; → ``
  support/range-views rangeEntriesFromJSON:
    - return [range, readingAt(«"value"», () => value.codec.fromJSON(item[1]))]; → ""
  support/json tuplesFromJSON:
    - 'return itemsFromJSON({ name, noun: «"item"» }, json, (item) => tuple.fromJSON(item)); → ""'
