/** Makes strace print the bytes that a program sends and receives. */
export const STRACE_COMMAND = "strace -f -e trace=%network -e read=all -e write=all COMMAND";
