/** The whole inspector as one file, with no messages. It stands beside the site's index.html. */
export const EMPTY_PAGE = "nlscope.html";

/** The name of the meta element in which a page holds its messages. See docs/links.md. */
export const SLOT = "nlscope-share";

export const EMPTY_SLOT = `<meta name="${SLOT}" content="">`;
