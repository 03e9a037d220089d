import type { ErrorKey } from "../../engine/errors";
import { messages as english } from "../en/messages";

export const messages: Record<ErrorKey, string> = english;
