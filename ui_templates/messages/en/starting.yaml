folder_in_use: "'{folder}' is not an empty folder. Choose another name."
cannot_write: "'{folder}' cannot be written: {reason}."
wrote: "Wrote {files:and}. Its figures are stand-ins: edit them, then run `clausola check {folder}`."
wrote_appendix: "Wrote {files:and}. Add your changes under 'amends', then run `clausola check {folder}`."
