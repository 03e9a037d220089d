import { createContext, useContext } from "react";
import type { Session } from "./session";
import type { Settings } from "./settings";

/** Long work that the pane shows and can cancel. */
export interface Task {
  readonly fraction?: number;
  cancel(): void;
}

export interface Pane {
  readonly session: Session;
  readonly settings: Settings;
  update(change: Partial<Settings>): void;
  /** Rises whenever the cells in use change, or the user asks for cancelled work again. */
  readonly revision: number;
  retry(): void;
  /** Shows a task under a key of the caller's, or without one takes it away. */
  showTask(key: object, task?: Task): void;
}

export const PaneContext = createContext<Pane | undefined>(undefined);

export function usePane(): Pane {
  return useContext(PaneContext)!;
}
