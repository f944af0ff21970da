version_of: version {number} of {rulebook}
state_draft: draft
state_in_review: in review
state_approved: approved
state_published: published
state_retired: retired
state_discarded: discarded
nothing_to_compare: This is a first version and extends no contract. Name a version to compare it with.
bad_id: A rulebook's id has up to 64 small letters, digits and hyphens, and does not start with a hyphen.
nothing_to_extend: There is no published version of a rulebook {rulebook}.
rulebook_exists: There is already a rulebook {rulebook}.
cannot_write: "{file} cannot be written: {reason}."
folder_in_use: "{folder} holds other YAML files. Use --force to replace them."
published_meanwhile: Version {rival} was published after version {number} was started, so its changes may be missing here. Compare the two; to publish all the same, confirm that this one supersedes it.
replaces_edits: Version {number} came with a release of Clausola and may lack the edits in version {last}. Compare the two; to publish all the same, confirm that this one supersedes it.
extends_unpublished: "First publish what this version extends: {versions}."
unpublished: The rulebook {rulebook} has no published version.
no_rulebook: There is no rulebook {rulebook}.{hint}
no_comment: This version has no comment {id}.
too_many_comments: A version takes at most {most} comments.
changed_meanwhile: The version has changed since you read it. Read it again.
own_work: You worked on this version, so somebody else must approve it.
other_id: rulebook.yaml has the id {given}, but this is a draft of {rulebook}.
check_failed: The draft cannot enter review until its check passes.
no_published_version: "{rulebook} has no published version {name}. Its versions are {numbers}."
date_chooses: This date chooses among the versions of {rulebook}. Give it, or name a version.
retired: Version {number} of {rulebook}, which covers {day}, is retired. Name a version, or publish another for that date.
none_in_force: No version of {rulebook} is in force on {day}.
no_published_rulebook: There is no published rulebook {rulebook}.{hint}
invalid_rulebook: "The rulebook is not valid. {place}: {cause}"
edit_conflict: "{who} saved revision {stored} after you read revision {given}. Nothing was changed: read the draft again and apply your change to it."
wrong_state: Version {number} of {rulebook} is in the state {state}; this needs the state {wanted:or}.
no_version: There is no version {number} of the rulebook {rulebook}.
open_comments: {one: "a comment is still open: answer it, or say that you pass over it", other: "{count} comments are still open: answer them, or say that you pass over them"}
