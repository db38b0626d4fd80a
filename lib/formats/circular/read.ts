// Programs written against version 0.1.0 import the reader from here.
// eslint-disable-next-line rop/import-order
export { readCircular } from "../../import/circular-file";
