import { useContext } from "preact/hooks";
import { now } from "../../store/index.ts";
import { duration } from "../../ui/format.ts";
import { BoardView } from "./board-view.ts";

/** A running clock that shows the time since `at`. */
export function Since({ at }: { at: number }) {
  return <>{duration((useContext(BoardView)?.now ?? now.value) - at)}</>;
}
