/** One end of the way between a thread and the thread that started it. */
export interface Link<Heard, Said> {
  post(message: Said): void;
  /** The next message that waits, without a turn of the event loop. Browsers have no such thing. */
  poll?(): Heard | undefined;
}

export interface Listeners<Heard> {
  onMessage(message: Heard): void;
  /** After its last message, unless it was ended from here. */
  onDeath(cause: string): void;
}

export interface Thread<Heard, Said> extends Link<Heard, Said> {
  end(): void;
}

export interface Parent<Data, Heard, Said> extends Link<Heard, Said> {
  readonly data: Data;
  listen(onMessage: (message: Heard) => void): void;
}
