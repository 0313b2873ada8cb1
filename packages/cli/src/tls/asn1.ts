/** One value of ASN.1, as DER or BER encodes it. Every method throws on what is malformed. */
export class Asn1 {
  private constructor(
    private readonly content: Buffer,
    /** Undefined for a primitive value. */
    private readonly parts: Asn1[] | undefined,
    /** Its length with the header. */
    private readonly size: number,
  ) {}

  /** Reads the value at the start of `bytes`. */
  static read(bytes: Buffer): Asn1 {
    const constructed = (bytes.readUInt8(0) & 0x20) !== 0;
    const first = bytes.readUInt8(1);
    const start = first > 0x80 ? 2 + first - 0x80 : 2;
    // With no length, two zero bytes mark the end.
    const open = first === 0x80;
    const length = open ? bytes.length - 2 : start > 2 ? bytes.readUIntBE(2, start - 2) : first;
    if (start + length > bytes.length) throw new RangeError('a value is cut short');
    const content = bytes.subarray(start, start + length);
    if (!constructed) return new Asn1(content, undefined, start + length);
    const parts: Asn1[] = [];
    let at = 0;
    while (open ? content.readUInt16BE(at) !== 0 : at < length) {
      const part = Asn1.read(content.subarray(at));
      parts.push(part);
      at += part.size;
    }
    return new Asn1(content, parts, start + at + (open ? 2 : 0));
  }

  get items(): Asn1[] {
    if (!this.parts) throw new RangeError('a value has no parts');
    return this.parts;
  }

  /** The part at each index in turn. */
  at(...indexes: number[]): Asn1 {
    return indexes.reduce((value: Asn1, index) => {
      const part = value.items[index];
      if (!part) throw new RangeError('a part is missing');
      return part;
    }, this);
  }

  /** A string of bytes, which BER may have cut into pieces. */
  get bytes(): Buffer {
    return this.parts ? Buffer.concat(this.parts.map(({ bytes }) => bytes)) : this.content;
  }

  get integer(): number {
    return this.content.readUIntBE(0, this.content.length);
  }

  /** An object identifier, with dots. */
  get oid(): string {
    const arcs: number[] = [];
    let arc = 0;
    for (const byte of this.content) {
      arc = arc * 128 + (byte & 0x7f);
      if (byte >= 0x80) continue;
      arcs.push(...(arcs.length > 0 ? [arc] : [Math.floor(arc / 40), arc % 40]));
      arc = 0;
    }
    return arcs.join('.');
  }
}
