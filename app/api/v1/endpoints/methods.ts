import type { Endpoint } from "../endpoint";

export const methodEndpoints: readonly Endpoint[] = [];
