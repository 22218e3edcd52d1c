// Package handin finds and reads the answers that a class has handed in: files, folders and zip archives, as course
// systems deliver them.
//
// Folders and archives are walked by the same rules. No link is followed, nothing is
// unpacked to disk, and a name in an archive is only ever text.
//
//   - finder.go walks entries, and clutter.go says which of them to pass over.
//   - disk.go makes entries of what is on disk, and archive.go and packed_folder.go of what is in an archive.
//   - allowance.go bounds what an archive may hold, and archive_cache.go opens and unpacks it.
//   - answer.go reads an answer, by way of html.go or receipt.go where a course system has wrapped it.
package handin
