// The released manual names this path.
export { markdownOf } from "../../formats/file-text";
