import { usePanes } from "./use-panes";

const open = usePanes();

const THEIR_FIRST_ANSWER = [
  "Line\tIn\tOut",
  ...["A1\t0\t450", "A2\t0\t200", "A3\t0\t100"],
  ...["B4\t275\t0", "B5\t150\t0", "B6\t200\t0", "B7\t100\t0", "B8\t100\t0"],
].join("\n");

test("three rounds: theirs is pasted, ours is a reply, and theirs again is typed", async () => {
  const { pane, addin } = await open({ workbook: "test/fixtures/intra-asia.xlsx" });
  await pane.set("Time limit", "150");
  await pane.openTab("Rounds");
  await pane.button("Enter a new round").click();
  expect(await pane.score()).toBe("0 a week against today Balanced at 19,250 TEU-days");

  await pane.paste("We take on A1", THEIR_FIRST_ANSWER);
  expect(await pane.score()).toBe("-26,091 a week against today Balanced at 18,900 TEU-days");
  expect(await pane.flaws()).toEqual([]);
  await pane.run("Save round");
  await pane.shows("Saved as Round 1");

  await pane.run("Ask for a reply");
  await addin.page.keyboard.press("Tab");
  expect(await pane.focused()).toMatch(/as the next round$/);
  // The replies stay when a name is given.
  await pane.box("Our name").fill("Blue Line");
  await pane.box("Our name").press("Enter");
  expect(await pane.flaws()).toEqual([]);
  await pane
    .button(/^Save ".*" as the next round$/)
    .last()
    .click();
  await pane.shows("Saved as Round 2");
  expect(await pane.score()).toMatch(/^\+15,874 a week against today Balanced/);
  await pane.box("Partner").fill("Orient");
  await pane.run("Make a page for the partner");
  const page = (await addin.values((await addin.book()).selection.sheet)).flat().join(" ");
  expect(page).toMatch(/Round 2/);
  expect(page).toMatch(/between Blue Line and Orient/);

  const saved = await addin.values("Proposals");
  const given = Number(await pane.box("We give on A1").inputValue());
  await pane.box("We give on A1").fill("lots");
  await pane.shows('A1: "lots" is not a whole number of TEU.');
  for (const key of ["Enter", "ArrowDown", "ArrowUp"]) await addin.page.keyboard.press(key);
  expect(await pane.focused()).toBe("We give on A2");
  await pane.box("We give on A1").fill(String(given + 10));
  expect(await pane.score()).toMatch(/They owe us 280 TEU-days$/);
  await pane.run("Save round");
  expect((await addin.values("Proposals")).slice(0, saved.length)).toEqual(saved);

  const reopened = await open({ workbook: await addin.book() });
  await reopened.pane.openTab("Rounds");
  await reopened.pane.button(/^Round 1 .*-26,091/).waitFor();
  await reopened.pane.button(/^Round 2 .*\+15,874/).waitFor();
  await reopened.pane.button(/^Round 3 .*They owe us 280/).waitFor();
  expect(await reopened.pane.flaws()).toEqual([]);
});
