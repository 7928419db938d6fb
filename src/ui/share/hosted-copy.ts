// Where links lead: to the hosted copy that the user has named, or else to this page.
import { create } from "zustand";

const KEY = "nlscope.hosted-copy";

interface HostedCopy {
  address?: string;
  /** The browser denies storage, so the address lasts only as long as the page. */
  isPassing?: boolean;
}

function stored(): HostedCopy {
  try {
    return { address: localStorage.getItem(KEY) ?? undefined };
  } catch {
    return {};
  }
}

export const useHostedCopy = create<HostedCopy>(stored);

// Another tab may change it.
addEventListener("storage", ({ key }) => key === KEY && useHostedCopy.setState(stored()));

export function setHostedCopy(address: string | undefined): void {
  let isPassing = false;
  try {
    if (address === undefined) localStorage.removeItem(KEY);
    else localStorage.setItem(KEY, address);
  } catch {
    isPassing = true;
  }
  useHostedCopy.setState({ address, isPassing });
}

export const linkBase = ({ address }: HostedCopy): string =>
  address ?? location.href.replace(/[?#].*/s, "");
