import type { StandardSchemaV1 } from '@standard-schema/spec';
import { messageOf } from '../errors.js';
import { parseContentType } from '../http/header-parsers.js';
import { decodeText } from '../http/text.js';
import type { NetworkResponse } from '../network-response.js';
import { checkOption } from '../checks.js';
import { QueueRequest } from './queue-request.js';
import type { TextRequestOptions } from './string-request.js';

/** What a `JsonRequest` takes: the options of any request, a charset and a schema. */
export interface JsonRequestOptions<T> extends TextRequestOptions<T> {
  /**
   * Validates and types the result. Zod, Valibot, ArkType and any other Standard Schema will do.
   * @defaultValue none, so the result is taken for a `T` unchecked
   * @example `schema: z.object({ name: z.string() })`
   */
  schema?: StandardSchemaV1<unknown, T>;
}

function describeIssue({ message, path = [] }: StandardSchemaV1.Issue): string {
  const place = path.map((step) => String(typeof step === 'object' ? step.key : step)).join('.');
  return place ? `${place}: ${message}` : message;
}

/** JSON has a charset of its own (RFC 8259 §8.1), so a label that names none, such as `binary`, is passed over. */
function withoutUnknownCharset({ body, headers }: NetworkResponse): Parameters<typeof decodeText>[0] {
  try {
    new TextDecoder(parseContentType(headers.get('content-type')).charset || undefined);
    return { body, headers };
  } catch {
    return { body, headers: new Headers() };
  }
}

/** A request for a JSON body. An empty body gives `null`. */
export class JsonRequest<T = unknown> extends QueueRequest<T> {
  /** A copy of the options that it was made with, `schema` among them. The queue's defaults are not in it. */
  declare readonly options: Readonly<JsonRequestOptions<T>>;
  /** Asks for JSON before any other type, unless the options give an `Accept` header. */
  override readonly accept: string = 'application/json, */*;q=0.1';

  constructor(url: string | URL, options: JsonRequestOptions<T> = {}) {
    super(url, options);
    const { schema } = options;
    checkOption('schema', schema, typeof schema?.['~standard']?.validate === 'function', 'a Standard Schema');
  }

  /** Parses the body and validates it with `schema`. A failure of either reaches the caller as a `ParseError`. */
  async parseNetworkResponse(response: NetworkResponse): Promise<T> {
    const { schema, charset } = this.options;
    const text = decodeText(withoutUnknownCharset(response), charset);
    let value: unknown;
    try {
      value = text.trim() ? JSON.parse(text) : null;
    } catch (cause) {
      const type = response.headers.get('content-type') ?? 'no Content-Type';
      throw new SyntaxError(`the body (${type}) is not JSON: ${messageOf(cause)}`, { cause });
    }
    if (!schema) return value as T;
    const result = await schema['~standard'].validate(value);
    if (!result.issues) return result.value;
    const problems = result.issues.slice(0, 5).map(describeIssue).join('; ');
    throw new TypeError(`the JSON does not match the schema: ${problems}`, { cause: result.issues });
  }
}
