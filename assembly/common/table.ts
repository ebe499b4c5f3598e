/** An array at a fixed address, so that an access is one instruction. */
@unmanaged
export class Table<T> {
  [key: number]: T;

  @inline
  addressOf(index: i32): usize {
    return changetype<usize>(this) + <usize>index * sizeof<T>();
  }

  @inline
  @operator('[]')
  read(index: i32): T {
    return load<T>(this.addressOf(index));
  }

  @inline
  @operator('[]=')
  write(index: i32, value: T): void {
    store<T>(this.addressOf(index), value);
  }

  @inline
  fillBytes(byte: u8, length: i32): void {
    memory.fill(changetype<usize>(this), byte, <usize>length * sizeof<T>());
  }
}
