// The state that all views share: the settings, the work in progress, and when the sheet must be read again.
import { useCallback, useEffect, useEffectEvent, useMemo, useRef, useState } from "react";
import { toSheet } from "../cells/sheet-cache";
import { inspect } from "../cells/tables/inspect";
import type { Pane, Task } from "./context";
import { describeFailure, type Session } from "./session";
import { type LoadedSettings, loadSettings, type Settings, toStored } from "./settings";

const SETTLE_MS = 300;
const RANGES = ["data", "positions", "expected", "market", "factors", "high", "low", "traded"] as const;

/** Calls `listener` once events have stopped coming for a moment. */
function useSettled(subscribe: (listener: () => void) => () => void, listener: () => void): void {
  const settled = useEffectEvent(listener);
  useEffect(() => {
    let timer: ReturnType<typeof setTimeout>;
    const unsubscribe = subscribe(() => {
      clearTimeout(timer);
      timer = setTimeout(settled, SETTLE_MS);
    });
    return () => {
      clearTimeout(timer);
      unsubscribe();
    };
  }, [subscribe]);
}

/** The selection's address, if it is a table that the views can work on. */
async function usableSelection({ host }: Session): Promise<string | undefined> {
  try {
    const address = await host.locate();
    return inspect(toSheet(await host.read(address)), {}).rows > 1 ? address : undefined;
  } catch {
    // The user asked for nothing, so there is nothing to refuse. "Use selection" says what is wrong.
    return undefined;
  }
}

export interface PaneState {
  readonly pane: Pane;
  readonly tasks: readonly Task[];
  cancelTasks(): void;
  /** Some results are missing, until the work is asked for again, or a setting or the data change. */
  readonly isCancelled: boolean;
  readonly settingsProblem: LoadedSettings["problem"];
  readonly saveError?: string;
}

export function usePaneState(session: Session): PaneState {
  const { host } = session;
  const [loaded] = useState(() => loadSettings(host.loadSettings()));
  const [settings, setSettings] = useState(loaded.settings);
  const [revision, setRevision] = useState(0);
  const [cancelledRevision, setCancelledRevision] = useState<number>();
  const [tasks, setTasks] = useState(new Map<object, Task>());
  const [saveError, setSaveError] = useState<string>();
  const isEdited = useRef(false);

  const retry = useCallback(() => setRevision((current) => current + 1), []);
  const isCancelled = cancelledRevision === revision;
  const update = useCallback(
    (change: Partial<Settings>) => {
      isEdited.current = true;
      setSettings((current) => ({ ...current, ...change }));
      // Cancelled work that this setting does not touch would otherwise stay undone.
      if (isCancelled) retry();
    },
    [isCancelled, retry],
  );
  const showTask = useCallback<Pane["showTask"]>(
    (key, task) =>
      setTasks(
        (current) =>
          new Map([...[...current].filter(([each]) => each !== key), ...(task ? [[key, task] as const] : [])]),
      ),
    [],
  );

  // Only the user's own choices are saved, so that merely opening the pane leaves the workbook as it was.
  useEffect(() => {
    if (!isEdited.current || loaded.problem) return;
    const save = (): Promise<void> =>
      host.saveSettings(toStored(settings)).then(
        () => setSaveError(undefined),
        (error) => setSaveError(describeFailure(error).message),
      );
    const timer = setTimeout(save, SETTLE_MS);
    return () => clearTimeout(timer);
  }, [host, loaded, settings]);

  // Until there is a range, the pane follows the selection.
  const adoptSelection = async (): Promise<void> => {
    const data = settings.data ? undefined : await usableSelection(session);
    if (data) setSettings((current) => (current.data ? current : { ...current, data }));
  };
  const refresh = async (): Promise<void> => {
    if (await session.refresh(RANGES.map((key) => settings[key]).filter(Boolean))) retry();
  };
  useSettled(
    useMemo(() => host.onSelectionChange.bind(host), [host]),
    adoptSelection,
  );
  useSettled(
    useMemo(() => host.onDataChange.bind(host), [host]),
    refresh,
  );
  const onViewOpened = useEffectEvent(() => void (revision === 0 && !isEdited.current ? adoptSelection() : refresh()));
  useEffect(() => onViewOpened(), [settings.view]);

  const pane = useMemo(
    () => ({ session, settings, update, revision, retry, showTask }),
    [session, settings, update, revision, retry, showTask],
  );
  const cancelTasks = (): void => {
    for (const task of tasks.values()) task.cancel();
    setCancelledRevision(revision);
  };
  return { pane, tasks: [...tasks.values()], cancelTasks, isCancelled, settingsProblem: loaded.problem, saveError };
}
