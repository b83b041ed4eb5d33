- where: Procedure crossmpy
  finding: In our copy it has d + e where the method needs d ÷ e.
  remedy: We divide.
- where: The names of variables
  finding: In our copy one name serves for both the pivot’s row and the previous pivot, while another is declared and never used. Two more are misspelt.
  remedy: We keep the two apart.
