// An MCP server with no tools, whose start-up time is that of the SDK alone.
import { McpServer } from "@modelcontextprotocol/sdk/server/mcp.js";
import { StdioServerTransport } from "@modelcontextprotocol/sdk/server/stdio.js";

await new McpServer({ name: "bare", version: "1" }).connect(new StdioServerTransport());
