global using BacklogPS.Tables.Cells;
global using BacklogPS.Tables.Files;
