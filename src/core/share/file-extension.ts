/** Of a file that holds what is too much for a link. */
export const FILE_EXTENSION = ".nlscope";
