// Programs written against version 0.1.0 import these types from here.
// eslint-disable-next-line rop/import-order
export type * from "../../import/circular/reading";
