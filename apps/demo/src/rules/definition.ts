import { type Schema, schema } from '@org/validate';
import { LOCALES, type LocaleName } from './locales.js';

/** The content of a rules file. It is plain JSON, so that the page can build the same schema as the server. */
export interface Definition {
  rules: Record<string, string | string[]>;
  messages?: Record<string, string | string[] | Record<string, string>>;
  labels?: Record<string, string>;
  scenes?: Record<string, string[]>;
  options?: {
    strict?: boolean;
    stopOnError?: boolean | 'field';
    skipOnEmpty?: boolean;
    requiredByDefault?: boolean;
    unknown?: 'strip' | 'keep' | 'reject';
    maxErrors?: number;
    locale?: LocaleName;
    compile?: 'auto' | 'always' | 'never';
  };
}

/** What may differ from one use of a rules file to the next. */
export interface Choices {
  scene?: string | undefined;
  locale?: LocaleName | undefined;
}

/** The schema that a definition describes. It throws `DefinitionError` for a mistake in the rules. */
export function buildSchema({ rules, options, ...sections }: Definition, { scene, locale }: Choices = {}): Schema {
  const whole = schema(rules, { ...options, ...sections, locale: LOCALES[locale ?? options?.locale ?? 'en'] });
  return scene === undefined ? whole : whole.scene(scene);
}
