import { site } from "../../offline/site.ts";
import { openAddress } from "../stores/address.ts";
import { showDialog } from "../stores/dialog.ts";
import { showPanel } from "../stores/panel.ts";
import { CopyButton } from "../widgets/CopyButton.tsx";
import { narrowScreen } from "../widgets/narrow-screen.ts";
import "./start.css";

const SAMPLES = [
  { file: "route.txt", title: "One route", about: "a single message, as hex" },
  { file: "route.pcap", title: "Routing", about: "ip addr, route, nexthop and rule" },
  {
    file: "refusals.pcap",
    title: "Refusals",
    about: "what the kernel rejects, and why",
    refusal: 25,
  },
  { file: "neigh.pcap", title: "Neighbours", about: "ARP and ND, state by state" },
  { file: "nftables.pcap", title: "nftables", about: "a ruleset, sent in batches" },
  { file: "nlctrl.pcap", title: "Generic families", about: "their ids, commands and policies" },
];

/** With the row of a refusal, it opens there, beside the list of them all. */
async function openSample(file: string, refusal: number | undefined): Promise<void> {
  await openAddress(`sample=${file}`, { row: refusal });
  if (refusal !== undefined && !narrowScreen.matches) showPanel("refusals");
}

const saveEmptyPage = async () => (await import("../share/save-page.ts")).saveAsPage();

const RECIPES = [
  {
    title: "Watch a program live",
    about: "with the nlscope command; no root needed",
    commands: ["nlscope run -- ip route show"],
  },
  {
    title: "Capture all netlink traffic",
    about: "as root",
    commands: [
      "ip link add nlmon0 type nlmon",
      "ip link set nlmon0 up",
      "tcpdump -i nlmon0 -w netlink.pcap",
    ],
  },
  {
    title: "Trace a program into a file",
    about: "no root needed",
    commands: [
      "strace -f -o netlink.txt -e trace=%network \\",
      "  -e read=all -e write=all \\",
      "  ip route show",
    ],
  },
];

export function Introduction() {
  return (
    <div className="introduction">
      <h1>
        <img src={site.icon} alt="" width={34} height={34} /> nlscope
      </h1>
      <p>
        Read Linux netlink messages field by field, beside their bytes. Nothing leaves your browser.
      </p>
    </div>
  );
}

export function StartingPoints() {
  const { ownMessages } = site;
  return (
    <>
      <section className="starting-points">
        <h2>Try a sample</h2>
        <ul className="samples">
          {SAMPLES.map(({ file, title, about, refusal }) => (
            <li key={file}>
              <button onClick={() => void openSample(file, refusal)}>
                <strong>{title}</strong> <span className="dim">{about}</span>
              </button>
            </li>
          ))}
        </ul>
      </section>
      <section className="starting-points">
        <h2>Get your own bytes</h2>
        <ul className="recipes">
          {RECIPES.map(({ title, about, commands }) => (
            <li key={title}>
              <div>
                <strong>{title}</strong> <span className="dim spacer">{about}</span>
                <CopyButton text={commands.join("\n")} label={`Copy the commands: ${title}`} />
              </div>
              <pre>{commands.join("\n")}</pre>
            </li>
          ))}
        </ul>
      </section>
      <p className="starting-points controls dim">
        <button className="link" onClick={() => showPanel("specs")}>
          Specs of your own, and the reference
        </button>
        ·
        <button className="link" onClick={() => showDialog("new-message")}>
          Build a message
        </button>
        ·
        {ownMessages ? (
          <button className="link" onClick={() => void openAddress(ownMessages)}>
            Back to the shared messages
          </button>
        ) : (
          <button className="link" onClick={() => void saveEmptyPage()}>
            Save nlscope as one file
          </button>
        )}
      </p>
    </>
  );
}
