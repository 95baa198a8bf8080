/** One problem that a Standard Schema found. */
export interface StandardIssue {
  readonly message: string;
  readonly path?: readonly (PropertyKey | { readonly key: PropertyKey })[] | undefined;
}

/** What a Standard Schema answers. */
export type StandardResult<Output> =
  { readonly value: Output; readonly issues?: undefined } | { readonly issues: readonly StandardIssue[] };

/** The part of the Standard Schema interface that a consumer needs. */
export interface StandardSchema<Output = unknown> {
  readonly '~standard': {
    readonly validate: (value: unknown) => StandardResult<Output> | Promise<StandardResult<Output>>;
    readonly types?: { readonly output: Output } | undefined;
  };
}

/** A function that returns `true` or a message, or a Standard Schema, whose output becomes the value. */
export type Validator<Value, Output = unknown> =
  ((value: Value) => boolean | string | Promise<boolean | string>) | StandardSchema<Output>;

/** The accepted value, or why it was refused. */
export type Verdict = { ok: true; value: unknown } | { ok: false; message: string };

const NO_REASON = 'The value is not valid.';

function settle<Answer>(
  answer: Answer | Promise<Answer>,
  read: (answer: Answer) => Verdict,
): Verdict | Promise<Verdict> {
  return answer instanceof Promise ? answer.then(read) : read(answer);
}

/** Runs either kind of validator. The verdict is a promise only if the validator made one. */
export function runValidator<Value>(validator: Validator<Value>, value: Value): Verdict | Promise<Verdict> {
  // Some schemas are functions too, so this test comes first.
  if ('~standard' in validator) {
    return settle(validator['~standard'].validate(value), (result) =>
      result.issues
        ? { ok: false, message: result.issues[0]?.message ?? NO_REASON }
        : { ok: true, value: result.value },
    );
  }
  return settle(validator(value), (answer) =>
    answer === true ? { ok: true, value } : { ok: false, message: (typeof answer === 'string' && answer) || NO_REASON },
  );
}
