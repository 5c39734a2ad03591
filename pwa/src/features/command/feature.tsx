import { board } from "../../shell/current.ts";
import { type Feature, recording } from "../../shell/feature.ts";
import { DetailsSheet } from "./details.tsx";
import { CommandSheet } from "./sheet.tsx";
import { SizeUpSheet } from "./size-up.tsx";
import { StrategySheet } from "./strategy.tsx";
import { TerminateSheet } from "./terminate.tsx";
import { TransferSheet } from "./transfer.tsx";

export default {
  more: [
    recording("Command", "Command and post", CommandSheet),
    recording("Command", "Size-up", SizeUpSheet),
    recording("Command", "Strategy and alarm", StrategySheet),
    recording("Command", "Name and address", DetailsSheet),
    recording("Command", "Transfer command", TransferSheet),
    recording("Command", "Terminate", TerminateSheet, () => board().ended_at === null),
    recording("Command", "Reopen", TerminateSheet, () => board().ended_at !== null),
  ],
} satisfies Feature;
