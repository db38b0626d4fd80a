module.exports = { schema: "prisma" };
