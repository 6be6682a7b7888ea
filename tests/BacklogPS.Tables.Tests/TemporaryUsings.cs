global using BacklogPS.Tables.Cells;
global using BacklogPS.Tables.Files;
global using BacklogPS.Tables.Histories;
global using BacklogPS.Tables.Quotes;
