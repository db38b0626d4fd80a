import type { Endpoint } from "../endpoint";

export const recordEndpoints: readonly Endpoint[] = [];
