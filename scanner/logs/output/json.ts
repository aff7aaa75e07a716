/** JSON Lines. For strings the bytes are those of `JSON.stringify`, whatever the content. */
import { ByteBuffer } from '../byte-buffer.js';
import type { Field } from '../jobs/formats.js';
import type { BlockResult } from '../jobs/job.js';
import { type Converter, literalOf } from './converter.js';
import { Escaper } from './escaper.js';
import type { RowWriter } from './rows.js';

const QUOTE = 0x22;
const [KEY_COLOR, NO_COLOR] = ['\x1b[1;34m', '\x1b[0m'];

/** @internal */
export class JsonWriter implements RowWriter {
  /** What comes before each field's string: `{"name":"` or `,"name":"`. */
  private readonly leads: readonly ByteBuffer[];
  private readonly rowEnd = ByteBuffer.of('}\n');
  private readonly escaper = new Escaper('"', '\\', (character) => JSON.stringify(character).slice(1, -1));

  constructor(
    private readonly fields: readonly Field[],
    private readonly converter: Converter,
    color: boolean,
  ) {
    this.leads = fields.map(({ name }, index) => {
      const key = color ? KEY_COLOR + JSON.stringify(name) + NO_COLOR : JSON.stringify(name);
      return ByteBuffer.of(`${index === 0 ? '{' : ','}${key}:"`);
    });
  }

  write(source: ByteBuffer, spans: Int32Array, result: BlockResult): void {
    const { fields, leads } = this;
    const { output } = result;
    for (let index = 0; index < fields.length; index++) {
      const field = fields[index];
      const start = spans[2 * index];
      const end = spans[2 * index + 1];
      output.append(leads[index], 0, leads[index].length);
      if (start < 0 || field.type !== null) {
        const value = start < 0 ? null : this.converter.convert(field, source, start, end, result);
        if (value !== undefined) {
          // Takes back the opening quote.
          output.length--;
          output.appendText(value === null ? 'null' : literalOf(value));
          continue;
        }
      }
      this.escaper.append(output, source, start, end);
      output.appendByte(QUOTE);
    }
    output.append(this.rowEnd, 0, this.rowEnd.length);
  }
}
