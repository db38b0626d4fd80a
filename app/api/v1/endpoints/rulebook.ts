import type { Endpoint } from "../endpoint";

export const rulebookEndpoints: readonly Endpoint[] = [];
