// Puts the page together. Each part reads and writes the App, and knows of no other part.
import { App } from "./app";
import { mountChart } from "./chart/chart";
import { mountEditor } from "./editor/editor";
import { embed } from "./embed/embed";
import { mountSenses } from "./field/senses";
import { mountFieldTools } from "./field/tools";
import { mountLab } from "./lab/lab";
import { mountLearn } from "./learn/learn";
import { mountMeddling, mountProblemSwitch } from "./live/controls";
import { mountOpen } from "./open/open";
import { mountAnt } from "./panels/ant";
import { mountPlan } from "./panels/plan";
import { mountTune } from "./panels/tune";
import { mountShare } from "./share/share";
import { embedded, mountAddress, type Visit } from "./shell/address";
import { mountCaption } from "./shell/caption";
import { mountCutter } from "./shell/cutter";
import { mountHeader } from "./shell/header";
import { mountStage } from "./shell/main-stage";
import { mountScoreboard } from "./shell/scoreboard";
import { mountTabs } from "./shell/tabs";
import { mountTheme } from "./shell/theme";
import { mountTransport } from "./shell/transport";
import { mountViews } from "./shell/views";
import { mountWhy } from "./shell/why";
import type { Stage } from "./stage/stage";

/** What the full page and the embedded player share. Making the App starts the download of the solver. */
function mountPlayer(): { app: App; stage: Stage; visit: Visit } {
  const app = new App();
  mountTransport(app);
  mountTheme(app);
  const visit = mountAddress(app);
  const stage = mountStage(app);
  mountViews(app, stage);
  mountFieldTools(app, stage);
  mountCaption(app);
  mountScoreboard(app);
  mountChart(app);
  mountWhy(app);
  return { app, stage, visit };
}

function mountPage(): void {
  const { app, stage, visit } = mountPlayer();
  mountHeader(app);
  mountProblemSwitch(app);
  mountCutter(app);
  mountMeddling(app, stage);
  mountTabs(app);
  mountLearn(app, visit);
  mountAnt(app);
  mountSenses(app);
  mountPlan(app);
  mountLab(app);
  mountTune(app);
  mountEditor(app);
  mountOpen(app);
  mountShare(app, stage);
}

if (!document.documentElement.hasAttribute("data-unsupported")) {
  if (embedded) embed(() => mountPlayer().app);
  else mountPage();
}
