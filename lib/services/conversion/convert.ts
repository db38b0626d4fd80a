// The released manual names this path.
export { convert } from "../../jobs/convert";
