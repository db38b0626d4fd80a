import type { Endpoint } from "../endpoint";

export const preparingEndpoints: readonly Endpoint[] = [];
