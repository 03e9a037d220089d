import type { OutputGrid } from "../cells/results";
import { catalogue } from "../functions";
import type { WorksheetFunction } from "../functions/define";
import type { Calculator } from "./calculator";
import { toFailure } from "./failure";

type Handler = (...values: unknown[]) => Promise<OutputGrid>;

function handlerFor({ name, parameters }: WorksheetFunction, calculator: Calculator): Handler {
  return async (...values) => {
    // Excel passes every parameter, a repeating one as a list, and then the invocation.
    const args = parameters.flatMap(({ repeating }, k) =>
      repeating ? ((values[k] as unknown[] | null) ?? []) : [values[k]],
    );
    const invocation = values[parameters.length] as Partial<CustomFunctions.CancelableInvocation> | undefined;
    const controller = new AbortController();
    if (invocation) invocation.onCanceled = () => controller.abort();
    try {
      return await calculator.call(name, args, { signal: controller.signal });
    } catch (error) {
      // Excel drops the message of any other kind of exception.
      const { code, message } = toFailure(error);
      const { notAvailable, invalidValue } = CustomFunctions.ErrorCode;
      throw new CustomFunctions.Error(code === "#N/A" ? notAvailable : invalidValue, message);
    }
  };
}

export function registerFunctions(calculator: Calculator): void {
  for (const definition of catalogue) CustomFunctions.associate(definition.id, handlerFor(definition, calculator));
}
