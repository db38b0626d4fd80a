-- A later migration changes a column's values by calling this again.
CREATE PROCEDURE allow_only(table_name text, column_name text, allowed text[])
LANGUAGE plpgsql AS $$
BEGIN
  EXECUTE format('ALTER TABLE %1$I DROP CONSTRAINT IF EXISTS %2$I,
    ADD CONSTRAINT %2$I CHECK (%3$I = ANY (%4$L::text[]))',
    table_name, concat_ws('_', table_name, column_name, 'check'), column_name, allowed);
END $$;

CALL allow_only('User', 'locale', '{ar,zh,en,fr,ru,es}');
CALL allow_only('CommentTranslation', 'language', '{ar,zh,en,fr,ru,es}');
CALL allow_only('FinalSave', 'language', '{ar,zh,en,fr,ru,es}');
CALL allow_only('CircularText', 'language', '{ar,zh,en,fr,ru,es}');
CALL allow_only('Corrigendum', 'language', '{ar,zh,en,fr,ru,es}');
CALL allow_only('Revision', 'language', '{ar,zh,en,fr,ru,es}');
CALL allow_only('RevisionText', 'language', '{ar,zh,en,fr,ru,es}');
CALL allow_only('ForthcomingRule', 'language', '{ar,zh,en,fr,ru,es}');
CALL allow_only('Draft', 'language', '{ar,zh,en,fr,ru,es}');
CALL allow_only('DraftSave', 'language', '{ar,zh,en,fr,ru,es}');
CALL allow_only('VersionText', 'language', '{ar,zh,en,fr,ru,es}');
CALL allow_only('UnsentComment', 'textLanguage', '{ar,zh,en,fr,ru,es}');
CALL allow_only('Submission', 'language', '{ar,zh,en,fr,ru,es}');
CALL allow_only('Comment', 'textLanguage', '{ar,zh,en,fr,ru,es}');
CALL allow_only('RuleComment', 'language', '{ar,zh,en,fr,ru,es}');

CALL allow_only('User', 'role', '{bureau,administration,focal-point,board,admin}');

CALL allow_only('MemberView', 'stance', '{approved,approved-with-changes,deferred,rejected}');
CALL allow_only('Decision', 'outcome', '{approved,approved-with-changes,deferred,rejected}');

CALL allow_only('UnsentComment', 'position', '{support,oppose,amend,question}');
CALL allow_only('Comment', 'position', '{support,oppose,amend,question}');

CALL allow_only('UnsentComment', 'kind', '{general,technical,editorial}');
CALL allow_only('Comment', 'kind', '{general,technical,editorial}');

CALL allow_only('CommentResponse', 'verdict', '{accepted,in-part,not-accepted,noted}');

CALL allow_only('Submission', 'channel', '{email,fax,letter}');

CALL allow_only('Revision', 'marker', '{ADD,ADD*,MOD,(MOD),SUP,SUP*,NOC}');

CALL allow_only('SubmissionAct', 'kind', '{withdraw,return,cosign,retract}');

CALL allow_only('RuleComment', 'kind', '{comment,disagreement,settled}');

CALL allow_only('Corrigendum', 'kind', '{corrigendum,addendum}');

CALL allow_only('DraftSave', 'cause', '{start,edit,merge,restore,rebase}');
