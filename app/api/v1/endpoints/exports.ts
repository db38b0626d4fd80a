import type { Endpoint } from "../endpoint";

export const exportEndpoints: readonly Endpoint[] = [];
