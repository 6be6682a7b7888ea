global using BacklogPS.Tables.Scenarios;
