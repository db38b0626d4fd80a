import type { Translate } from "@/lib/messages/translator";
import { boardMembers, votesNeeded } from "@/lib/procedure/outcomes";
import type { Option } from "../form/field";

/** Consensus, and each vote that carries. */
export function voteOptions(translate: Translate): Option[] {
  const votes = Array.from({ length: boardMembers - votesNeeded + 1 }, (_, index) => {
    const count = votesNeeded + index;
    return { value: `${count}`, label: translate("board.vote", { count, members: boardMembers }) };
  });
  return [{ value: "", label: translate("board.consensus") }, ...votes];
}
