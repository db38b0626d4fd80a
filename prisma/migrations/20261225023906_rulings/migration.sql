CALL allow_only('SubmissionAct', 'kind', '{withdraw,return,cosign,retract,ruleTimely,revokeRuling}');
