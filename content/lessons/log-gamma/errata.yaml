- where: The series
  finding: In our copy an opening bracket is missing.
  remedy: We restore it.
- where: The loop that raises x
  finding: It forms x − 1 and then adds 1. For a tiny x that [spoils the ten decimals](run:tiny).
  remedy: We start from x itself. A switch brings the printed loop back.
