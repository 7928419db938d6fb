import type Comparing from "./tools/comparing.ts";
import type Completing from "./tools/completing.ts";
import type Editing from "./tools/editing.ts";
import type Paging from "./tools/paging.ts";
import type Sharing from "./tools/sharing.ts";
import type SpecCompleting from "./tools/spec-completing.ts";
import type Specs from "./tools/specs.ts";
import type Replaying from "./tools/replaying.ts";
import type Tallying from "./tools/tallying.ts";

/** The calls that only a panel or a dialog makes. Each group is downloaded when first called. */
export interface Tools {
  completing: Completing;
  tallying: Tallying;
  comparing: Comparing;
  replaying: Replaying;
  specs: Specs;
  specCompleting: SpecCompleting;
  editing: Editing;
  sharing: Sharing;
  paging: Paging;
}
