import type { Endpoint } from "../endpoint";

export const noticeEndpoints: readonly Endpoint[] = [];
