/** What a dump's offsets say of a frame, beside its bytes. */
export interface Dumped {
  /** Its first row's offset is past a netlink header, so it is likely to start inside a message. */
  startsInside?: boolean;
}
