- where: The last sentence
  finding: The figure of 30.8 per cent faster is one less the slope of one time against the other. No row of the table saves that much; they save from 10.3 to 29.9 per cent.
  remedy: The *Saving* tab shows both.
