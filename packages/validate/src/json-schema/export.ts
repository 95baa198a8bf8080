import type { Plan } from '../plan/plan.js';
import type { Keywords } from './keywords.js';

/** What `toJSONSchema()` writes. */
export interface JsonSchemaOptions {
  /** The dialect. By default draft 2020-12. */
  target?: 'draft-2020-12' | 'draft-07' | 'openapi-3.0' | undefined;
  /** Whether to describe what the schema gives (the default) or what it takes. */
  io?: 'input' | 'output' | undefined;
}

export function exportJsonSchema(_plan: Plan, _options: JsonSchemaOptions = {}): Keywords {
  throw new Error('not written yet');
}
