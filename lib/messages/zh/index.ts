import access from "./access.json";
import accounts from "./accounts.json";
import adoption from "./adoption.json";
import arrivals from "./arrivals.json";
import board from "./board.json";
import book from "./book.json";
import checks from "./checks.json";
import circulars from "./circulars.json";
import cli from "./cli.json";
import commands from "./commands.json";
import commenting from "./commenting.json";
import comments from "./comments.json";
import desk from "./desk.json";
import document from "./document.json";
import drafts from "./drafts.json";
import editor from "./editor.json";
import errata from "./errata.json";
import exports from "./exports.json";
import feeds from "./feeds.json";
import frame from "./frame.json";
import home from "./home.json";
import importer from "./importer.json";
import letter from "./letter.json";
import jobs from "./jobs.json";
import mail from "./mail.json";
import meetings from "./meetings.json";
import merging from "./merging.json";
import methods from "./methods.json";
import notices from "./notices.json";
import outline from "./outline.json";
import papers from "./papers.json";
import pdf from "./pdf.json";
import preparing from "./preparing.json";
import record from "./record.json";
import redline from "./redline.json";
import refusals from "./refusals.json";
import rulebook from "./rulebook.json";
import rules from "./rules.json";
import ruling from "./ruling.json";
import search from "./search.json";
import store from "./store.json";
import submissions from "./submissions.json";
import terms from "./terms.json";
import text from "./text.json";
import word from "./word.json";

export const zh = {
  access,
  accounts,
  adoption,
  arrivals,
  board,
  book,
  checks,
  circulars,
  cli,
  commands,
  commenting,
  comments,
  desk,
  document,
  drafts,
  editor,
  errata,
  exports,
  feeds,
  frame,
  home,
  importer,
  letter,
  jobs,
  mail,
  meetings,
  merging,
  methods,
  notices,
  outline,
  papers,
  pdf,
  preparing,
  record,
  redline,
  refusals,
  rulebook,
  rules,
  ruling,
  search,
  store,
  submissions,
  terms,
  text,
  word,
};
