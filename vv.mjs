import { reactive, toRaw } from "@vue/reactivity";
import { compile } from "./dist/index.js";
for (const extra of [{collection:"set"},{collection:"set",indexes:{member:["value"]}},{collection:"list"},{collection:"set",members:["put","containsEntry","size","remove","count"]},{collection:"set",iteration:"live"},{value:"int32"},{value:"V",key:"int32",collection:"set"}]) {
const G = await compile({name:"G",key:"K",value:"V",...extra});
const g = reactive(new G()); const ms=Array.from({length:40},(_, id)=>extra.value=="int32"?id:({id})); const k=extra.key?1:{};
for (const m of [...ms,...ms]) g.put(k,m);
const miss=o=>ms.filter(m=>!o.containsEntry(k,m)).length;
const r=[g.size,miss(g),g.remove(k,ms[1]),miss(g),miss(toRaw(g))];
if(g.clone){const c=g.clone(); r.push("clone",miss(c),miss(reactive(c))); g.removeIf((_,v)=>v.id==3||v===3); r.push("removeIf",miss(g)); g.trimToSize(); r.push(miss(g), g.keyCount);}
console.log(JSON.stringify(extra),r.join(" "));
}
