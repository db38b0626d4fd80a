import accounts from "./accounts.json";
import board from "./board.json";
import checks from "./checks.json";
import circulars from "./circulars.json";
import cli from "./cli.json";
import commands from "./commands.json";
import comments from "./comments.json";
import document from "./document.json";
import drafts from "./drafts.json";
import editor from "./editor.json";
import frame from "./frame.json";
import home from "./home.json";
import importer from "./importer.json";
import meetings from "./meetings.json";
import redline from "./redline.json";
import refusals from "./refusals.json";
import rules from "./rules.json";
import store from "./store.json";
import submissions from "./submissions.json";
import terms from "./terms.json";
import text from "./text.json";
import word from "./word.json";

export const fr = {
  accounts,
  board,
  checks,
  circulars,
  cli,
  commands,
  comments,
  document,
  drafts,
  editor,
  frame,
  home,
  importer,
  meetings,
  redline,
  refusals,
  rules,
  store,
  submissions,
  terms,
  text,
  word,
};
