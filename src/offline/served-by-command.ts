/** Whether `nlscope` itself sent this, and not a static host or another program. See cli/requests.ts. */
export const isFromCommand = (response: Response | undefined): boolean =>
  response?.headers.get("Server") === "nlscope";
