import type { Command } from "commander";

export function addImpact(_program: Command): void {}
